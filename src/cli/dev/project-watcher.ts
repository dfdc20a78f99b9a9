import { dirname, relative, sep } from "node:path";
import { appRootOf } from "../../../generator/ui/app/files.js";
import { dataKindOf } from "../../app-data/sources.js";
import { watchFolders, type FileWatcher, type WatchOptions } from "../../files/watch.js";

const SETTLE_MS = 25;
const UNWATCHED_FOLDERS = new Set(["node_modules", "dist", "build", "coverage"]);

/** `data` is what `initApp` compiles, and the package.json that describes the app. */
export type FileKind = "source" | "interface" | "stylesheet" | "data";

/** @param app The folder of the app's description, if the project has one. */
export function kindOf(path: string, app: string | undefined): FileKind | undefined {
  const own = app === undefined ? "" : relative(app, path);
  if (own === "package.json" || dataKindOf(own)) return "data";
  if (/\.(ui|blp)$/.test(path)) return "interface";
  if (path.endsWith(".css")) return "stylesheet";
  // Companions follow their own files, and neither tests nor declarations are part of the running app.
  if (/\.(ui|blp|gschema|test|spec|d)\.[cm]?[jt]s$/.test(path)) return undefined;
  return /\.([cm]?[jt]s|[jt]sx)$/.test(path) ? "source" : undefined;
}

export const isInside = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== "..";

/** The folder of the nearest package.json, else the entry's own. */
export const projectOf = (entry: string): string => appRootOf(entry, dirname(entry));

/** Watches the project of `entry`. */
export function watchProject(
  entry: string,
  app: string | undefined,
  handlers: Pick<WatchOptions, "onChange" | "onError">,
): Promise<FileWatcher> {
  return watchFolders([projectOf(entry)], {
    ...handlers,
    settleMs: SETTLE_MS,
    isIgnored(path, isFile) {
      if (isInside(path, entry)) return false;
      if (isFile && !kindOf(path, app)) return true;
      if (app !== undefined && dataKindOf(relative(app, path))) return false;
      const name = path.slice(path.lastIndexOf(sep) + 1);
      return name.startsWith(".") || UNWATCHED_FOLDERS.has(name);
    },
  });
}
