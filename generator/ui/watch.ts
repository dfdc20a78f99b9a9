import { basename, resolve, sep } from "node:path";
import { watch } from "chokidar";
import { appRootOf, isInterfaceFile, isSkippedFolder, isSourceFile } from "./app/files.js";
import { expandInputs, isFolder } from "./inputs.js";

/** An editor saves in several steps. */
const SETTLE_MS = 80;

/**
 * Calls `refresh` once the watch is set up, and again after each save that can change a companion: of the files
 * themselves, or of the app's other templates and source. Calls never overlap. It ends only with an error.
 */
export function watchInputs(inputs: readonly string[], cwd: string, refresh: () => Promise<void>): Promise<never> {
  const given = inputs.map((input) => resolve(cwd, input));
  const files = expandInputs(inputs, cwd);
  const roots = new Set([...given.filter(isFolder), ...files.map((path) => appRootOf(path, cwd))]);
  const leadsToInput = (folder: string): boolean =>
    [...roots, ...files].some((path) => (path + sep).startsWith(folder + sep));
  const watcher = watch([...roots], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) => {
      if (stats?.isFile()) return !files.includes(path) && !isInterfaceFile(path) && !isSourceFile(path);
      return isSkippedFolder(basename(path)) && !leadsToInput(path);
    },
  });

  return new Promise((_, reject) => {
    const fail = (error: unknown): void => void watcher.close().finally(() => reject(error));
    let running = Promise.resolve();
    let timer: NodeJS.Timeout | undefined;
    const schedule = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => (running = running.then(refresh).catch(fail)), SETTLE_MS);
    };
    watcher.on("ready", schedule).on("add", schedule).on("change", schedule).on("unlink", schedule).on("error", fail);
  });
}
