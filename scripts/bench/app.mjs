// The share of a new app's start that initApp takes, in a checkout with nothing stale.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { race } from "../bench-tools.mjs";
import { COMPILED_MAIN, makeNewApp } from "./app/new-app.mjs";

const afterPresent = `window.getFrameClock().once("after-paint", () => {
  console.log(JSON.stringify({ initApp: globalThis.initTime, start: performance.now() }));
  process.exit();
});`;
const editApp = (text) =>
  text.replace(
    /^.* = initApp.*$/m,
    "const begin = performance.now(); $& globalThis.initTime = performance.now() - begin;",
  );

export default function measure() {
  const cwd = mkdtempSync(join(tmpdir(), "girder-bench-"));
  try {
    makeNewApp(cwd, { afterPresent, editApp });
    const { initApp, start } = race({ girder: () => execFileSync(process.execPath, [COMPILED_MAIN], { cwd }) }, 15);
    const values = { girder: initApp.girder, "the whole start": start.girder };
    return [
      { name: "initApp with nothing stale", unit: "ms", values, ratio: initApp.girder / start.girder, target: 0.03 },
    ];
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
