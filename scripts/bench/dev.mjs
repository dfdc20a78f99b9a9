// How soon `girder dev` has the window back after a save, against plain starts of the same app.
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { COMPILED_MAIN, girder, makeNewApp } from "./app/new-app.mjs";

const ROUNDS = 7;
/** People do not save again at once. */
const PAUSE_MS = 2500;
const REPORT_FIRST_FRAME = `window.addTickCallback(() => (console.log("frame"), false));`;

function start(cwd, args) {
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(child, "exit");
  const output = on(child.stdout, "data", { signal: AbortSignal.timeout(300_000) });
  return { nextFrame: () => output.next(), stop: () => (child.kill(), exited) };
}

/** The median of what `round` resolves with. */
async function median(round) {
  const times = [];
  for (let n = 0; n < ROUNDS; n++) times.push(await round(n));
  return times.sort((a, b) => a - b)[ROUNDS >> 1];
}

function timeStart(cwd, args) {
  return median(async () => {
    const begin = performance.now();
    const app = start(cwd, args);
    await app.nextFrame();
    const time = performance.now() - begin;
    await app.stop();
    return time;
  });
}

async function timeSave(cwd, file, comment) {
  const dev = start(cwd, [girder, "dev", "src/main.ts"]);
  try {
    await dev.nextFrame();
    return await median(async (n) => {
      await sleep(PAUSE_MS);
      const begin = performance.now();
      appendFileSync(join(cwd, file), comment(n));
      await dev.nextFrame();
      return performance.now() - begin;
    });
  } finally {
    await dev.stop();
  }
}

export default async function measure() {
  const cwd = mkdtempSync(join(tmpdir(), "girder-bench-"));
  try {
    makeNewApp(cwd, { afterPresent: REPORT_FIRST_FRAME });
    const plain = {
      "built start": await timeStart(cwd, [COMPILED_MAIN]),
      "tsx start": await timeStart(cwd, ["--import", import.meta.resolve("tsx"), "src/main.ts"]),
    };
    const row = (name, time) => ({
      name,
      unit: "ms",
      values: { girder: time, ...plain },
      ratio: time / Math.min(...Object.values(plain)),
      target: 1.5,
    });
    return [
      row("A saved .ts to the first frame", await timeSave(cwd, "src/window.ts", (n) => `// ${n}\n`)),
      row("A saved .ui to the first frame", await timeSave(cwd, "src/window.ui", (n) => `<!-- ${n} -->\n`)),
    ];
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
