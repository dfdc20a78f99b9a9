import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { outputOf } from "../../src/cli/system/probes.js";
import { SetupError } from "../setup/shell.mjs";

const PATIENCE_MS = 120_000;

const findWindow = (title) => outputOf("xdotool", "search", "--onlyvisible", "--name", `^${title}$`)?.split("\n")[0];

/** Starts a command in a process group of its own, as a shell does, and lets `use` drive it. */
async function withApp([command, ...args], cwd, use) {
  const app = spawn(command, args, { cwd, stdio: ["ignore", "ignore", "pipe"], detached: true });
  let stderr = "";
  app.stderr.on("data", (text) => (stderr += text));
  // This also waits for every process that has inherited the pipe.
  let hasEnded = false;
  void once(app, "close").then(() => (hasEnded = true));
  const fail = (cause) => new SetupError(`${[command, ...args].join(" ")} ${cause}.\n${stderr}`);

  async function waitUntil(isDone, cause) {
    for (const deadline = Date.now() + PATIENCE_MS; !isDone(); await sleep(300)) {
      if (Date.now() > deadline || (hasEnded && !isDone())) throw fail(cause);
    }
  }
  try {
    await use({
      app,
      fail,
      shows: (title) => waitUntil(() => findWindow(title), `showed no window "${title}"`),
      ends: (urge = () => {}) => waitUntil(() => hasEnded || void urge(), "did not end"),
    });
    if (stderr.includes("CRITICAL")) throw fail("logged a critical");
  } finally {
    if (app.exitCode === null && app.signalCode === null) process.kill(-app.pid, "SIGKILL");
  }
}

/** Starts an app, waits for its window, presses `keys` in it, and expects that to end the app cleanly. */
export function runAndQuit(command, { cwd, title, keys }) {
  return withApp(command, cwd, async ({ app, fail, shows, ends }) => {
    await shows(title);
    const window = findWindow(title);
    await ends(() => outputOf("xdotool", "windowfocus", window, "key", keys));
    if (app.exitCode !== 0) throw fail(`ended with ${app.signalCode ?? app.exitCode}`);
  });
}

/** Starts a watcher, expects `save` to bring back its window as `newTitle`, and Ctrl+C to end all of it. */
export function runAndReload(command, { cwd, title, save, newTitle }) {
  return withApp(command, cwd, async ({ app, shows, ends }) => {
    await shows(title);
    save();
    await shows(newTitle);
    process.kill(-app.pid, "SIGINT");
    await ends();
  });
}
