import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { watch, type FSWatcher } from "chokidar";

/** An editor's save is a burst of events, and "save all" is several. */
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
export function projectOf(entry: string): string {
  for (let folder = dirname(entry); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
  }
  return dirname(entry);
}

export interface WatchHandlers {
  /** Files were saved, made or removed. */
  onChange(paths: string[]): void;
  onError(error: unknown): void;
}

/** Watches the project of `entry`, and resolves with the files that it found there. */
export async function watchProject(entry: string, handlers: WatchHandlers): Promise<[FSWatcher, string[]]> {
  const project = projectOf(entry);
  const watcher = watch(project, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored(path, stats) {
      if (isInside(path, entry)) return false;
      if (stats?.isFile() && !kindOf(path)) return true;
      const name = path.slice(path.lastIndexOf(sep) + 1);
      return name.startsWith(".") || UNWATCHED_FOLDERS.has(name);
    },
  });
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const note = (path: string): void => {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => {
      handlers.onChange([...changed]);
      changed.clear();
    }, SETTLE_MS).unref();
  };
  watcher.on("add", note).on("change", note).on("unlink", note).on("error", handlers.onError);
  await once(watcher, "ready");
  const found = Object.entries(watcher.getWatched()).flatMap(([folder, names]) => names.map((n) => join(folder, n)));
  return [watcher, found];
}
