import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import colors from "picocolors";
import { projectOf } from "../dev/project-watcher.js";
import { DevSession } from "../dev/session.js";
import { EXIT } from "../exit-status.js";

/** `npm init` makes a CommonJS project, and the errors that follow from that do not name it. */
function warnOfCommonJs(entry: string): void {
  const manifest = join(projectOf(entry), "package.json");
  if (/\.m[jt]s$/.test(entry)) return;
  if (existsSync(manifest) && /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"))) return;
  console.error(
    colors.yellow('Girder apps are ES modules. Put "type": "module" in package.json: npm pkg set type=module'),
  );
}

export async function run([entry = "", ...args]: string[]): Promise<number> {
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`${entry}: there is no such file. Give the app's main file, as in: girder dev src/main.ts`);
  }
  const main = realpathSync(entry);
  warnOfCommonJs(main);
  const session = new DevSession(main, args);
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
