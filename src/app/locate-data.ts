import { isFresh, ownCacheOf, writableCacheOf } from "../app-data/cache.js";
import { BUILT_FOLDER, BUILT_RECORD, COMPILED, type BuiltRecord } from "../app-data/layout.js";
import { scanSources } from "../app-data/sources.js";
import type { AppDescription } from "../app-description/index.js";
import { packageRoot } from "../package-root.js";

export interface DataFolders {
  /** Holds the compiled schemas and resources, if the app has any. */
  readonly compiled: string;
  readonly catalogues: string;
}

/** Finds a built app's data, or brings a checkout's cache up to date. */
export function locateData(app: AppDescription): DataFolders {
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const built = `${app.root}/${BUILT_FOLDER}`;
  if (existsSync(`${built}/${BUILT_RECORD}`)) {
    const { catalogues } = JSON.parse(readFileSync(`${built}/${BUILT_RECORD}`, "utf8")) as BuiltRecord;
    return { compiled: built, catalogues: `${built}/${catalogues}` };
  }
  const { stamp } = scanSources(app);
  let cache = ownCacheOf(app.root);
  if (!isFresh(cache, stamp)) {
    cache = writableCacheOf(app);
    if (!isFresh(cache, stamp)) runCompiler(app.root, cache);
  }
  return { compiled: cache, catalogues: `${cache}/${COMPILED.catalogues}` };
}

function runCompiler(root: string, cache: string): void {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { error, status, stderr } = spawnSync(process.execPath, [`${packageRoot}/dist/app-compiler.js`, root, cache], {
    // The app's loaders and its debugger are not for the compiler.
    env: { ...process.env, NODE_OPTIONS: undefined },
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw new Error(`initApp could not compile the data of ${root}: ${error.message}`, { cause: error });
  if (status !== 0) throw new Error(stderr.trim() || `initApp could not compile the data of ${root}`);
  if (stderr) console.error(stderr.trimEnd());
}
