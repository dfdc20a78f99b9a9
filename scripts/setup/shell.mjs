import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const { resolve: resolveModule } = createRequire(import.meta.url);

/** A step that failed for a reason that its message gives. */
export class SetupError extends Error {}

/** Progress goes to stderr, which leaves stdout to results, such as that of `npm pack --json`. */
export function say(message) {
  console.error(message);
}

/** Runs a step's command in the checkout. With `quiet`, its output shows only if it fails. */
export function run(command, args, { cwd = root, env = {}, quiet = false } = {}) {
  const result = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["inherit", 2, 2],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.status === 0) return result.stdout;
  if (quiet && !result.error) say(result.stdout + result.stderr);
  const cause = result.error?.message ?? result.signal ?? `exit status ${result.status}`;
  throw new SetupError(`Failed (${cause}): ${[command, ...args].join(" ")}`);
}

export function runNode(args, options) {
  return run(process.execPath, args, options);
}

/** Hands the terminal to a Node program, on a virtual display if `headless`, and returns its exit status. */
export function launch(args, { headless, env: added }) {
  const env = { ...process.env, ...added };
  if (headless) {
    const software = { GSK_RENDERER: "cairo", GTK_A11Y: "none", GSETTINGS_BACKEND: "memory" };
    Object.assign(env, software, { DISPLAY: undefined, WAYLAND_DISPLAY: undefined });
    if (process.platform === "linux") env.GDK_BACKEND = "x11";
    // Without -noreset, the server restarts whenever its last client leaves, and refuses the next one meanwhile.
    const server = ["--auto-servernum", "--server-args=-screen 0 1600x1200x24 -noreset"];
    args = [resolveModule("xvfb-maybe/src/xvfb-maybe.js"), ...server, "--", process.execPath, ...args];
  }
  return spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" }).status ?? 1;
}

/** Runs a script's body, whose result is the exit status. A failed step ends it without a stack trace. */
export async function main(body) {
  try {
    process.exitCode = await body();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(`\n${error.message}`);
    process.exitCode = 1;
  }
}
