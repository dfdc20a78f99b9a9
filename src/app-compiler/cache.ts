import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isFresh } from "../app-data/cache.js";
import { COMPILED, STAMP } from "../app-data/layout.js";
import { scanSources } from "../app-data/sources.js";
import type { AppDescription } from "../app-description/index.js";
import { writeFileAtomic, writeFilesAtomic } from "../files/index.js";
import type { Fault } from "../xml/index.js";
import { compileData } from "./compile.js";

/**
 * Compiles a checkout's data into its cache, if that is stale, and returns the warnings. Several processes may do so
 * at once, as a test runner's do: each file is renamed into place, and the stamp comes last.
 */
export function refreshCache(app: AppDescription, folder: string): readonly Fault[] {
  const { sources, stamp } = scanSources(app);
  if (isFresh(folder, stamp)) return [];
  const { files, warnings } = compileData(app, sources);
  mkdirSync(folder, { recursive: true });
  writeFilesAtomic([...files].map(([path, content]) => [join(folder, path), content]));
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const isCompiled = path === COMPILED.schemas || path === COMPILED.resources || path.endsWith(".mo");
    if (isCompiled && !files.has(path)) rmSync(join(folder, path), { force: true });
  }
  writeFileAtomic(join(folder, STAMP), stamp);
  return warnings;
}
