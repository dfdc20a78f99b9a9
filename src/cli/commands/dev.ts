import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import colors from "picocolors";
import { startBroadway } from "../dev/broadway.js";
import { projectOf } from "../dev/project-watcher.js";
import { DevSession } from "../dev/session.js";
import { EXIT, UsageError } from "../exit-status.js";

/** `npm init` makes a CommonJS project, and the errors that follow from that do not name it. */
function warnOfCommonJs(entry: string): void {
  const manifest = join(projectOf(entry), "package.json");
  if (/\.m[jt]s$/.test(entry)) return;
  if (existsSync(manifest) && /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"))) return;
  console.error(
    colors.yellow('Girder apps are ES modules. Put "type": "module" in package.json: npm pkg set type=module'),
  );
}

interface DevOptions {
  readonly browser?: boolean;
  readonly port?: string;
}

function portOf({ browser, port }: DevOptions): number | undefined {
  if (port === undefined) return undefined;
  if (!browser) throw new UsageError("error: --port goes with --browser");
  if (/^\d+$/.test(port) && Number(port) >= 1 && Number(port) <= 65535) return Number(port);
  throw new UsageError(`error: --port takes a number from 1 to 65535, got ${JSON.stringify(port)}`);
}

export async function run([entry = "", ...args]: string[], options: DevOptions): Promise<number> {
  const port = portOf(options);
  if (!statSync(entry, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`${entry}: there is no such file. Give the app's main file, as in: girder dev src/main.ts`);
  }
  const main = realpathSync(entry);
  warnOfCommonJs(main);
  const broadway = options.browser ? await startBroadway(port) : undefined;
  if (broadway) console.log(`The app shows at ${colors.bold(broadway.address)}`);
  const session = new DevSession({ entry: main, args, browserEnv: broadway?.env });
  // The listeners stay, because npm passes on a Ctrl+C that the terminal has already sent here.
  const stopped = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
  });
  try {
    await session.start();
    await Promise.race([stopped, ...(broadway ? [broadway.failed] : [])]);
  } finally {
    await session.close();
    await broadway?.close();
  }
  return EXIT.done;
}
