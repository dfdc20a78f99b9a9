/* The temporary files of atomic writes, and clearing away those of a process that was killed. */
import { readdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { threadId } from "node:worker_threads";

/** No write takes this long. In a container, a later process often has the id of the one that was killed. */
const MAX_AGE_MS = 60_000;

export function temporaryFor(path: string): string {
  return join(dirname(path), `.${basename(path)}.${process.pid}-${threadId}.tmp`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Removes from a folder the abandoned temporary files of the names that `isOurs` accepts. Never fails. */
export function removeLeftovers(folder: string, isOurs: (name: string) => boolean): void {
  try {
    for (const entry of readdirSync(folder)) {
      const [, name, pid, thread] = /^\.(.+)\.(\d+)-(\d+)\.tmp$/.exec(entry) ?? [];
      if (!name || !isOurs(name)) continue;
      const path = join(folder, entry);
      const isOwn = Number(pid) === process.pid && Number(thread) === threadId;
      const isOld = Date.now() - statSync(path).mtimeMs > MAX_AGE_MS;
      if (isOwn || isOld || !isRunning(Number(pid))) rmSync(path, { force: true });
    }
  } catch {
    // The folder is not there yet, or the write that follows will report its fault.
  }
}
