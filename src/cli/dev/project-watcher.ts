import { dirname, relative, sep } from "node:path";
import { appRootOf } from "../../../generator/ui/app/files.js";
import { watchFolders, type FileWatcher, type WatchOptions } from "../../files/watch.js";

const SETTLE_MS = 25;
const UNWATCHED_FOLDERS = new Set(["node_modules", "dist", "build", "coverage"]);

export type FileKind = "source" | "interface" | "stylesheet";

export function kindOf(path: string): FileKind | undefined {
  if (/\.(ui|blp)$/.test(path)) return "interface";
  if (path.endsWith(".css")) return "stylesheet";
  // Companions follow their .ui files, and neither tests nor declarations are part of the running app.
  if (/\.(ui|blp|test|spec|d)\.[cm]?[jt]s$/.test(path)) return undefined;
  return /\.([cm]?[jt]s|[jt]sx)$/.test(path) ? "source" : undefined;
}

export const isInside = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== "..";

/** The folder of the nearest package.json, else the entry's own. */
export const projectOf = (entry: string): string => appRootOf(entry, dirname(entry));

/** Watches the project of `entry`. */
export function watchProject(
  entry: string,
  handlers: Pick<WatchOptions, "onChange" | "onError">,
): Promise<FileWatcher> {
  return watchFolders([projectOf(entry)], {
    ...handlers,
    settleMs: SETTLE_MS,
    isIgnored(path, isFile) {
      if (isInside(path, entry)) return false;
      if (isFile && !kindOf(path)) return true;
      const name = path.slice(path.lastIndexOf(sep) + 1);
      return name.startsWith(".") || UNWATCHED_FOLDERS.has(name);
    },
  });
}
