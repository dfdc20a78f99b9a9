import { decodeUi, parseUi, walk } from "../../../src/markup/index.js";
import type { Runner, Trial } from "./run.js";

/** Takes out the elements of a file that it fails without too. */
export async function shrink(runner: Runner, trial: Trial): Promise<Trial> {
  const open = "<interface>";
  const spans: { start: number; end: number }[] = [];
  const { root } = parseUi(decodeUi(`${open}${trial.body}</interface>`, "random.ui"));
  walk(root, ({ start, end }, parent) => {
    if (parent === root || parent?.name === "object")
      spans.push({ start: start - open.length, end: end - open.length });
  });
  let { body } = trial;
  for (const { start, end } of spans) {
    // A tab keeps the other offsets true, and stands in no file of itself.
    const next = body.slice(0, start) + "\t".repeat(end - start) + body.slice(end);
    if (next !== body && next.trim() && (await runner.attempt([{ ...trial, body: next }])) !== undefined) body = next;
  }
  return { ...trial, body: body.replace(/[\t\n]/g, "") };
}

/** Takes out the files of a batch that it fails without too. */
export async function fewest(runner: Runner, trials: readonly Trial[]): Promise<readonly Trial[]> {
  for (let step = trials.length >> 1; step >= 1; step >>= 1) {
    for (let at = 0; at < trials.length && trials.length > step;) {
      const rest = trials.toSpliced(at, step);
      if ((await runner.attempt(rest)) === undefined) at += step;
      else trials = rest;
    }
  }
  return trials;
}
