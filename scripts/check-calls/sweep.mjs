// Takes every step of a plan, in a new process after each crash, and reports those that fail. It needs a display.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { supervise } from "./supervise.mjs";

const SHORT_SHARE = 0.08;
const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    only: { type: "string" },
    short: { type: "boolean" },
    nulls: { type: "boolean" },
  },
});

const counts = { made: 0, threw: 0, failed: 0 };
const members = new Set();
/** One crash is enough to know of a member, and each costs a new process. */
const broken = new Set();
const nulls = new Map();

const programOf = ({ receiver, action, shown }) =>
  receiver ? `self = ${receiver}${shown ? " (shown)" : ""}; ${action}` : action;

function fail(step, what) {
  counts.failed++;
  console.log(`${programOf(step)}\n    ${what}`);
}

function record(step, { threw, critical, nulls: names }) {
  counts.made++;
  members.add(step.member);
  if (threw) counts.threw++;
  else if (critical) fail(step, `logs and does not throw: ${critical}`);
  for (const name of names) if (!nulls.has(`${step.member}(${name})`)) nulls.set(`${step.member}(${name})`, step);
}

const lastWords = (log) =>
  log
    .match(/(ERROR|CRITICAL|WARNING).*/g)
    ?.at(-1)
    ?.slice(0, 200) ?? "";

async function takePart(folder, part) {
  const steps = JSON.parse(readFileSync(join(folder, part), "utf8"));
  let suspect;
  for (let from = 0; from < steps.length;) {
    let last;
    const { ending, log } = await supervise(folder, [part, String(from)], (event) => {
      last = event;
      if ("threw" in event && event.index !== suspect?.index) record(steps[event.index], event);
    });
    if (!last && !ending) return;
    if (!last) throw new Error(`The sweep could not start:\n${log}`);
    const what = `${ending}${"threw" in last ? ", after the call" : ""}. ${lastWords(log)}`;
    if (suspect && (!ending || last.index > from))
      fail(steps[suspect.index], `after the steps before it: ${suspect.what}`);
    if (!ending && !last.isFull) return;
    if (!ending) {
      [from, suspect] = [last.index + 1, undefined];
      continue;
    }
    // An earlier step may have done the harm, so this one is taken again, first in its process.
    suspect = last.index > from ? { index: last.index, what } : undefined;
    from = last.index;
    if (suspect) continue;
    fail(steps[from], what);
    broken.add(steps[from++].member);
    writeFileSync(join(folder, "broken"), JSON.stringify([...broken]));
  }
}

const folder = mkdtempSync(join(tmpdir(), "girder-sweep-"));
try {
  writeFileSync(join(folder, "broken"), "[]");
  writeFileSync(join(folder, "options"), JSON.stringify({ ...options, share: options.short ? SHORT_SHARE : 1 }));
  const { ending, log } = await supervise(folder, ["plan"], () => {});
  if (ending) throw new Error(`The sweep could not be planned:\n${log}`);
  for (let part = 0; existsSync(join(folder, `part-${part}`)); part++) await takePart(folder, `part-${part}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
if (options.nulls)
  for (const [result, step] of nulls) console.log(`null, against its type: ${result}: ${programOf(step)}`);
console.log(
  `Seed ${options.seed}: ${counts.made} calls of ${members.size} members. ${counts.threw} threw, ${counts.failed} failed.`,
);
process.exitCode = counts.failed > 0 || counts.made === 0 ? 1 : 0;
