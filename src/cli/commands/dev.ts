import { realpathSync, statSync } from "node:fs";
import { DevSession } from "../dev/session.js";
import { EXIT } from "../exit-status.js";

export async function run([entry = "", ...args]: string[]): Promise<number> {
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`${entry}: there is no such file. Give the app's main file, as in: girder dev src/main.ts`);
  }
  const session = new DevSession(realpathSync(entry), args);
  // The listeners stay, because npm passes on a Ctrl+C that the terminal has already sent here.
  const stopped = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
  try {
    await session.start();
    await stopped;
  } finally {
    await session.close();
  }
  return EXIT.done;
}
