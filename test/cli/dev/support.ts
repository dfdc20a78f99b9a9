import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { girderCommand, run, tempProject, writeFiles, type Files } from "../../support/index.js";

export const PATIENCE = { timeout: 60_000, interval: 25 };
export const KEEP_RUNNING = "setInterval(() => {}, 1000);";

export function startDev(files: Files, args: string[] = [], options: string[] = []) {
  const cwd = tempProject(files);
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
  const child = spawn(process.execPath, [girderCommand, "dev", ...options, "main.ts", ...args], { cwd, env });
  const exited = once(child, "exit");
  onTestFinished(async () => void (child.kill() && (await exited)));
  let unread = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text: Buffer) => (unread += text));
  return {
    cwd,
    child,
    exited,
    /** Waits for text that was printed since the last save. */
    async shows(pattern: RegExp): Promise<string[]> {
      await vi.waitFor(() => expect(unread).toMatch(pattern), PATIENCE);
      return pattern.exec(unread) ?? [];
    },
    save(saved: Files): void {
      unread = "";
      writeFiles(cwd, saved);
    },
  };
}

/** The processes whose command line names the folder. A zombie has none. */
export const processesIn = async (folder: string): Promise<string[]> =>
  (await run("ps", ["-eww", "-o", "args"])).stdout.split("\n").filter((line) => line.includes(folder));
