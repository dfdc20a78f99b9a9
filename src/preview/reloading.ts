/* A template's class can be registered only once in a process, so each save gets a process of its own. */
import { type ChildProcess, fork } from "node:child_process";
import { dirname, resolve } from "node:path";
import { watchFolders } from "../files/watch.js";

/** Set in a process that shows one version of the file. */
export const VIEWER = "GIRDER_PREVIEW_VIEWER";

/** The size that the user gave the last window, for the next. */
export const RESIZED = "GIRDER_PREVIEW_SIZE";

/** What a viewer sends: once when its window shows, and then whenever the user has resized it. */
export interface ViewerMessage {
  /** "640x480" */
  readonly size?: string;
}

const SHOWN_FILES = /\.(ui|blp|svg|png|jpe?g|webp)$/i;

/**
 * Shows a file until its window is closed, and again after each save. A version with a fault leaves the last good one.
 * @returns The exit status.
 */
export async function showAndReload(path: string): Promise<number> {
  let shown: ChildProcess | undefined;
  let starting: ChildProcess | undefined;
  let size: string | undefined;
  let finish: (status: number) => void;
  const finished = new Promise<number>((done) => (finish = done));

  const start = (): void => {
    starting?.kill();
    const env = { ...process.env, [VIEWER]: "1", [RESIZED]: size };
    const viewer = (starting = fork(process.argv[1]!, process.argv.slice(2), { env }));
    viewer.on("message", (message: ViewerMessage) => {
      size = message.size ?? size;
      if (viewer !== starting) return;
      console.log(shown ? `Reloaded ${path}.` : `Showing ${path}. It reloads on each save.`);
      shown?.kill();
      [shown, starting] = [viewer, undefined];
    });
    viewer.once("exit", (status) => {
      if (viewer === shown || (viewer === starting && !shown)) finish(status ?? 1);
      else if (viewer === starting) console.error("The window still shows the last version that loaded.");
    });
  };

  const [file, folder] = [resolve(path), dirname(resolve(path))];
  const watcher = await watchFolders([folder], {
    settleMs: 40,
    isIgnored: (other) => other !== folder && other !== file && (dirname(other) !== folder || !SHOWN_FILES.test(other)),
    onChange: start,
    onError: (error) => console.error(`Cannot watch ${folder}: ${String(error)}`),
  });
  start();
  const status = await finished;
  starting?.kill();
  await watcher.close();
  return status;
}
