import { statSync } from "node:fs";
import { join } from "node:path";
import { watch } from "chokidar";

/**
 * chokidar drops a file's change for 50 ms after the last one, and its removal for 100 ms, and never reports them later.
 * A formatter that runs on save writes in just that time, so each reported file gets a second look after it.
 */
const SECOND_LOOK_MS = 120;

export interface WatchOptions {
  /** An editor's save is a burst of events, and "save all" is several. A pause of this length ends the burst. */
  readonly settleMs: number;
  /** `isFile` is false for a folder, and for a path of which that is not known yet. */
  isIgnored(path: string, isFile: boolean): boolean;
  /** Files were saved, made or removed. */
  onChange(paths: string[]): void;
  onError(error: unknown): void;
}

export interface FileWatcher {
  /** What was in the folders when the watch began. */
  readonly found: readonly string[];
  close(): Promise<void>;
}

/** Differs after each save of the file. */
function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return "absent";
  }
}

/** Watches folders and all below them. A file's last save is always followed by an `onChange` that names it. */
export async function watchFolders(folders: readonly string[], options: WatchOptions): Promise<FileWatcher> {
  const changed = new Set<string>();
  const secondLooks = new Map<string, NodeJS.Timeout>();
  let settling: NodeJS.Timeout | undefined;

  function note(path: string): void {
    changed.add(path);
    clearTimeout(secondLooks.get(path));
    clearTimeout(settling);
    settling = setTimeout(report, options.settleMs);
  }

  function report(): void {
    const paths = [...changed];
    changed.clear();
    for (const path of paths) {
      const reported = stampOf(path);
      const lookAgain = (): void => {
        secondLooks.delete(path);
        if (stampOf(path) !== reported) note(path);
      };
      secondLooks.set(path, setTimeout(lookAgain, SECOND_LOOK_MS));
    }
    options.onChange(paths);
  }

  const watcher = watch([...folders], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => options.isIgnored(path, stats?.isFile() ?? false),
  });
  watcher.on("add", note).on("change", note).on("unlink", note).on("error", options.onError);
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return {
    found: Object.entries(watcher.getWatched()).flatMap(([folder, names]) => names.map((name) => join(folder, name))),
    close(): Promise<void> {
      for (const timer of [settling, ...secondLooks.values()]) clearTimeout(timer);
      return watcher.close();
    },
  };
}
