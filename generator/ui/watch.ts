import { basename, resolve, sep } from "node:path";
import { watchFolders } from "../../src/files/watch.js";
import { appRootOf, isInterfaceFile, isSkippedFolder, isSourceFile } from "./app/files.js";
import { expandInputs, isFolder } from "./inputs.js";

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

  return new Promise((_, reject) => {
    const fail = (error: unknown): void =>
      void watching.then((watcher) => watcher.close()).finally(() => reject(error));
    let running = Promise.resolve();
    const schedule = (): void => void (running = running.then(refresh).catch(fail));
    const watching = watchFolders([...roots], {
      settleMs: SETTLE_MS,
      isIgnored(path, isFile) {
        if (isFile) return !files.includes(path) && !isInterfaceFile(path) && !isSourceFile(path);
        return isSkippedFolder(basename(path)) && !leadsToInput(path);
      },
      onChange: schedule,
      onError: fail,
    });
    watching.then(schedule, reject);
  });
}
