import { chmodSync, copyFileSync, lutimesSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BuildError, shown } from "../build-error.js";

type Source = { readonly file: string } | { readonly data: string | Uint8Array; readonly isProgram: boolean };

/** The paths of all that lies in a folder, from it, each folder before its content. Links are not followed. */
export function listTree(folder: string, inside = ""): string[] {
  const entries = readdirSync(join(folder, inside), { withFileTypes: true });
  return entries
    .flatMap((entry) => [
      join(inside, entry.name),
      ...(entry.isDirectory() ? listTree(folder, join(inside, entry.name)) : []),
    ])
    .sort();
}

/** Makes a tree's modes and dates independent of the umask and the clock. */
export function normaliseTree(folder: string, time: number): void {
  for (const path of ["", ...listTree(folder)].map((name) => join(folder, name))) {
    const stats = statSync(path);
    chmodSync(path, stats.isDirectory() || stats.mode & 0o100 ? 0o755 : 0o644);
    lutimesSync(path, time, time);
  }
}

/** The files of a prefix, by their path in it. */
export class Contents {
  readonly #sources = new Map<string, Source>();

  /** What Girder writes stands over a file that is copied to the same path. */
  write(path: string, data: string | Uint8Array, { isProgram = false } = {}): void {
    this.#sources.set(path, { data, isProgram });
  }

  copy(path: string, file: string): void {
    if (!this.#sources.has(path)) this.#sources.set(path, { file });
  }

  /** The copied files: their paths in the prefix, and where they come from. */
  copies(): [path: string, file: string][] {
    return [...this.#sources].flatMap(([path, source]) => ("file" in source ? [[path, source.file]] : []));
  }

  writeTo(prefix: string): void {
    for (const [path, source] of this.#sources) {
      for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
        if (!this.#sources.has(folder)) continue;
        const name = "file" in source ? shown(source.file) : path;
        throw new BuildError(`${name}: the build needs the name ${folder} for a file. Rename that folder.`);
      }
      const target = join(prefix, path);
      mkdirSync(dirname(target), { recursive: true });
      if ("file" in source) copyFileSync(source.file, target);
      else writeFileSync(target, source.data);
      const isProgram = "file" in source ? statSync(source.file).mode & 0o100 : source.isProgram;
      chmodSync(target, isProgram ? 0o755 : 0o644);
    }
  }
}
