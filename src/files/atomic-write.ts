import { mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { removeLeftovers, temporaryFor } from "./leftovers.js";

type Content = string | Uint8Array;

export interface WriteOptions {
  /** Says whether Girder wrote a file that is already there. Where it says no, nothing is written. */
  readonly isOurs?: (existing: Buffer, path: string) => boolean;
}

/** A file that Girder did not write stands where it was about to write. */
export class ForeignFileError extends Error {
  override readonly name = "ForeignFileError";
  readonly path: string;

  constructor(path: string) {
    super(`${path}: Girder did not write this file, and will not overwrite it. Move it away or remove it.`);
    this.path = path;
  }
}

interface PendingWrite {
  readonly path: string;
  /** Where `path` leads, so that a symbolic link stays one. */
  readonly target: string;
  readonly temporary: string;
  readonly bytes: Uint8Array;
}

/** What has to be written for `path`: nothing if it already holds `content`. */
function planWrite(path: string, content: Content, { isOurs }: WriteOptions): PendingWrite[] {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats) {
    if (!stats.isFile()) throw new ForeignFileError(path);
    const existing = readFileSync(path);
    if (existing.equals(bytes)) return [];
    if (isOurs && !isOurs(existing, path)) throw new ForeignFileError(path);
  }
  const target = stats ? realpathSync(path) : path;
  return [{ path, target, temporary: temporaryFor(target), bytes }];
}

function removeLeftoversOf(paths: readonly string[]): void {
  const names = new Set(paths.map((path) => basename(path)));
  for (const folder of new Set(paths.map((path) => dirname(path)))) removeLeftovers(folder, (name) => names.has(name));
}

/**
 * Writes files as a set: all are checked, then written under temporary names, and only then renamed into place. So a
 * refusal or a full disk changes none, and no reader sees half a file. Folders are made as needed. A file that already
 * has its content is left alone, which keeps watchers quiet.
 *
 * @returns The paths that changed.
 */
export function writeFilesAtomic(files: Iterable<readonly [string, Content]>, options: WriteOptions = {}): string[] {
  const all = [...files];
  removeLeftoversOf(all.map(([path]) => path));
  const writes = all.flatMap(([path, content]) => planWrite(path, content, options));
  const started: string[] = [];
  try {
    for (const { temporary, bytes } of writes) {
      mkdirSync(dirname(temporary), { recursive: true });
      started.push(temporary);
      writeFileSync(temporary, bytes);
    }
    for (const { temporary, target } of writes) renameSync(temporary, target);
  } catch (error) {
    for (const temporary of started) rmSync(temporary, { force: true });
    throw error;
  }
  return writes.map(({ path }) => path);
}

/** {@link writeFilesAtomic} for one file. Returns whether it changed. */
export function writeFileAtomic(path: string, content: Content, options?: WriteOptions): boolean {
  return writeFilesAtomic([[path, content]], options).length > 0;
}
