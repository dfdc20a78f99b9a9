import { spawn } from "node:child_process";
import { once } from "node:events";
import { installCommands } from "../cli/system/package-manager.js";
import type { Requirement } from "../cli/system/requirements.js";
import { BuildError } from "./build-error.js";

export interface ToolOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Ends the program. */
  readonly signal?: AbortSignal;
}

export function requireTools(purpose: string, tools: readonly Requirement[]): void {
  const missing = tools.filter(({ isMet }) => !isMet());
  if (missing.length === 0) return;
  const labels = missing.map(({ label }) => label).join(" and ");
  throw new BuildError(`${purpose} needs ${labels}. Install with:\n  ${installCommands(missing).join("\n  ")}`);
}

/** Runs a program, with no shell, and gives all that it printed. */
export async function tryTool(
  command: string,
  args: readonly string[],
  { cwd, env, signal }: ToolOptions = {},
): Promise<{ succeeded: boolean; output: string }> {
  const child = spawn(command, args, {
    cwd,
    signal,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const [status] = (await once(child, "close")) as [number | null];
  return { succeeded: status === 0, output: output.trimEnd() };
}

export async function runTool(command: string, args: readonly string[], options?: ToolOptions): Promise<void> {
  const { succeeded, output } = await tryTool(command, args, options);
  if (!succeeded) throw new BuildError(`${command} failed:\n${output}`);
}
