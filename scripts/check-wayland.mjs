// `npm run check:wayland [-- FILE...]`: runs the examples' tests, and those of input, on a Wayland compositor.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { testTools, virtualDisplay, waylandCompositor } from "../src/cli/system/requirements.js";
import { setUp } from "./setup/index.mjs";
import { launch, main, root, SetupError } from "./setup/shell.mjs";

const SUITES = ["examples", "test/testing/actions.test.ts", "test/wayland"];
const SOCKET = "girder-wayland";
const START_TIMEOUT_MS = 20_000;

/** weston's own headless back end has no seat. In a window of Xvfb it has a pointer and a keyboard, which xdotool moves. */
async function startCompositor(runtimeFolder) {
  const args = [
    "--backend=x11-backend.so",
    "--use-pixman",
    "--width=1600",
    "--height=1200",
    "--idle-time=0",
    "--no-config",
  ];
  const log = join(runtimeFolder, "weston.log");
  const env = { ...process.env, XDG_RUNTIME_DIR: runtimeFolder };
  const weston = spawn("weston", [...args, `--socket=${SOCKET}`, `--log=${log}`], { env, stdio: "ignore" });
  for (const end = Date.now() + START_TIMEOUT_MS; !existsSync(join(runtimeFolder, SOCKET)); await sleep(50)) {
    if (weston.exitCode === null && Date.now() < end) continue;
    weston.kill();
    throw new SetupError(`weston did not start. See ${log}`);
  }
  return weston;
}

async function runOnCompositor(files) {
  const runtimeFolder = mkdtempSync(join(tmpdir(), "girder-wayland-"));
  const weston = await startCompositor(runtimeFolder);
  try {
    const env = { ...process.env, XDG_RUNTIME_DIR: runtimeFolder, WAYLAND_DISPLAY: SOCKET, GDK_BACKEND: "wayland" };
    // A compositor sends no frames to a window that another hides.
    const vitest = ["node_modules/vitest/vitest.mjs", "run", "--maxWorkers=1", ...files];
    const [status] = await once(spawn(process.execPath, vitest, { cwd: root, env, stdio: "inherit" }), "exit");
    return status ?? 1;
  } finally {
    if (weston.kill()) await once(weston, "exit");
    rmSync(runtimeFolder, { recursive: true, force: true });
  }
}

await main(async () => {
  const [first, ...files] = process.argv.slice(2);
  if (first === "--on-display") return runOnCompositor(files.length > 0 ? files : SUITES);
  await setUp([virtualDisplay, waylandCompositor, ...testTools]);
  return launch([fileURLToPath(import.meta.url), "--on-display", ...process.argv.slice(2)], { headless: true });
});
