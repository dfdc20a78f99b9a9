import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { outputOf } from "../../src/cli/system/probes.js";
import { SetupError } from "../setup/shell.mjs";

const PATIENCE_MS = 90_000;

/** Starts an app, waits for its window, presses `keys` in it, and expects that to end the app cleanly. */
export async function runAndQuit([command, ...args], { cwd, title, keys }) {
  const app = spawn(command, args, { cwd, stdio: ["ignore", "ignore", "pipe"], detached: true });
  let stderr = "";
  app.stderr.on("data", (text) => (stderr += text));
  const closed = once(app, "close");
  const isRunning = () => app.exitCode === null && app.signalCode === null;

  let wasShown = false;
  for (const deadline = Date.now() + PATIENCE_MS; isRunning() && Date.now() < deadline; await sleep(300)) {
    const [window] = outputOf("xdotool", "search", "--onlyvisible", "--name", `^${title}$`)?.split("\n") ?? [];
    if (!window) continue;
    wasShown = true;
    outputOf("xdotool", "windowfocus", window, "key", keys);
  }
  if (isRunning()) process.kill(-app.pid, "SIGKILL");
  const [status, signal] = await closed;
  if (wasShown && status === 0 && !stderr.includes("CRITICAL")) return;
  const window = wasShown ? "showed its window" : "showed no window";
  throw new SetupError(`${[command, ...args].join(" ")} ${window}, and ended with ${signal ?? status}.\n${stderr}`);
}
