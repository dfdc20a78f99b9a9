import { existsSync, readdirSync, type Dirent } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** Folders that hold no source of the app's own. */
const SKIPPED = /^(\..*|node_modules|dist|build|_build|builddir|out|coverage|generated)$/;

/** A search that meets this many entries has strayed outside any app, and stops. */
const MAX_ENTRIES = 50_000;

export interface AppFiles {
  readonly sources: readonly string[];
  readonly interfaces: readonly string[];
}

export const isInterfaceFile = (path: string): boolean => /\.(ui|blp)$/i.test(path);

export const isSourceFile = (path: string): boolean =>
  /\.(m?[tj]s|tsx)$/.test(path) && !/\.(d|ui|blp)\.m?[tj]s$/.test(path);

export const isSkippedFolder = (name: string): boolean => SKIPPED.test(name);

/** The folder of the nearest `package.json`. Without one, the working folder if the file is in it, or else its own. */
export function appRootOf(path: string, cwd: string): string {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
  }
  return path.startsWith(cwd + sep) ? cwd : dirname(path);
}

/** The source and interface files of the package in a folder, in a fixed order. No folder around `given` is skipped. */
export function listAppFiles(root: string, given: readonly string[] = []): AppFiles {
  const files: string[] = [];
  const folders = [root];
  let seen = 0;
  for (const folder of folders) {
    const entries = entriesOf(folder);
    if (folder !== root && entries.some(({ name }) => name === "package.json")) continue;
    if ((seen += entries.length) > MAX_ENTRIES) break;
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) files.push(path);
      else if (!isSkippedFolder(entry.name) || given.some((file) => file.startsWith(path + sep))) folders.push(path);
    }
  }
  files.sort();
  return { sources: files.filter(isSourceFile), interfaces: files.filter(isInterfaceFile) };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be read has no classes to offer.
    return [];
  }
}

/** Of several definitions of one name, the one whose file is the fewest folders away. */
export function nearest<T extends { readonly path: string }>(candidates: readonly T[], to: string): T | undefined {
  const distance = ({ path }: T): number => {
    const steps = relative(dirname(to), dirname(path)).split(sep).filter(Boolean);
    return path === to ? -1 : steps.length + 100 * steps.filter((step) => step === "..").length;
  };
  return candidates.toSorted((a, b) => distance(a) - distance(b))[0];
}
