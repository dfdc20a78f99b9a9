import { dirname, join } from "node:path";
import { writableCacheOf } from "../../app-data/cache.js";
import { nameInMessages, scanSources } from "../../app-data/sources.js";
import { readApp } from "../../app-description/index.js";
import { printFaults } from "../print-faults.js";

/** Whether the package.json in a folder describes an app. One with a fault is taken to. */
export function describesApp(root: string): boolean {
  try {
    return readApp(root) !== undefined;
  } catch {
    return true;
  }
}

/**
 * Compiles the app's data ahead of `initApp`, and writes its schemas' companions. Throws at a fault.
 * @param saved The files that have changed.
 */
export async function refreshAppData(root: string, saved: readonly string[]): Promise<void> {
  const app = readApp(root);
  if (!app) return;
  // These load once, and only for an app that has a description.
  const { refreshCache } = await import("../../app-compiler/cache.js");
  printFaults(refreshCache(app, writableCacheOf(app)));

  const schemas = scanSources(app).sources.schemas.filter((source) => source.endsWith(".gschema.xml"));
  const folders = schemas.map((source) => dirname(join(root, source)));
  if (!saved.some((path) => folders.includes(dirname(path)))) return;
  const { refreshSchemaCompanions } = await import("../../../generator/settings/index.js");
  const outcomes = await refreshSchemaCompanions(schemas.map((source) => nameInMessages(root, source)));
  printFaults(outcomes.flatMap(({ faults }) => faults.filter(({ severity }) => severity === "error")));
}
