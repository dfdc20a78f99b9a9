// How soon `girder dev` has the window back after a save, against plain starts of the same app.
import { execFileSync, spawn } from "node:child_process";
import { on, once } from "node:events";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { resolveModule, root } from "../setup/shell.mjs";

const ROUNDS = 7;
/** People do not save again at once. */
const PAUSE_MS = 2500;
const girder = join(root, "dist/cli.js");
const REPORT_FIRST_FRAME = `window.present(); window.addTickCallback(() => (console.log("frame"), false));`;

/** The app that `girder create` writes, built, and printing a line at its first frame. */
function makeApp(cwd) {
  const node = (...args) => execFileSync(process.execPath, args, { cwd });
  node(girder, "create", ".");
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/girder-gtk"));
  const main = join(cwd, "src/main.ts");
  writeFileSync(main, readFileSync(main, "utf8").replace("window.present();", REPORT_FIRST_FRAME));
  node(girder, "ui", "src");
  symlinkSync(join(root, "node_modules/@types"), join(cwd, "node_modules/@types"));
  node(resolveModule("typescript/lib/tsc.js"), "-p", "tsconfig.build.json", "--noCheck");
}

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
    makeApp(cwd);
    const plain = {
      "built start": await timeStart(cwd, ["dist/main.js"]),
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
