import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { packageRoot } from "../../src/package-root.js";
import { recordCriticalsIn } from "./criticals.js";

export interface RunOptions {
  /** By default the checkout, where "girder-gtk" resolves. */
  readonly cwd?: string;
  /** Added to this process's environment; `undefined` removes a variable. */
  readonly env?: NodeJS.ProcessEnv;
  /** Milliseconds until the process is killed. */
  readonly timeout?: number;
}

export interface RunResult {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly stdout: string;
  readonly stderr: string;
}

export const girderCommand: string = join(packageRoot, "dist/cli.js");

/** An `env` for a process that has no display. */
export const noDisplay: NodeJS.ProcessEnv = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined };

/** Runs a program to its end. A failure is a result, not an exception. */
export async function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const child = spawn(command, args, {
    cwd: options.cwd ?? packageRoot,
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
    timeout: options.timeout ?? 110_000,
    killSignal: "SIGKILL",
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  const [status, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals | null];
  recordCriticalsIn(output.stderr);
  return { status, signal, ...output };
}

/** Runs the text of a JavaScript module in a new Node process, which has `gc()`. */
export function runScript(source: string, options?: RunOptions): Promise<RunResult> {
  return run(process.execPath, ["--expose-gc", "--input-type=module", "--eval", source], options);
}

/** Runs the built `girder` command. */
export function runGirder(args: readonly string[], options?: RunOptions): Promise<RunResult> {
  return run(process.execPath, [girderCommand, ...args], options);
}
