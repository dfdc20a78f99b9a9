/* An app's data files. `initApp` lists them at each start, so this loads no module. */
import { SOURCES } from "./layout.js";

export type DataKind = keyof typeof SOURCES;

/** Paths from the app's folder, in a fixed order. */
export type DataSources = Readonly<Record<DataKind, readonly string[]>>;

/** Changes when the same sources would compile to something else. */
const COMPILER_VERSION = 1;
/** Only a ring of symbolic links goes deeper. */
const MAX_DEPTH = 30;

/** What a path from the app's folder is compiled as, if it is. Hidden files and editors' backups are not. */
export function dataKindOf(path: string): DataKind | undefined {
  if (path.includes("/.") || path.endsWith("~")) return undefined;
  const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
  const is = (...endings: string[]): boolean => endings.some((ending) => path.endsWith(ending));
  if (folder === SOURCES.schemas && is(".gschema.xml", ".enums.xml", ".gschema.override")) return "schemas";
  if (folder === SOURCES.catalogues && is(".po")) return "catalogues";
  if (path.startsWith(`${SOURCES.icons}/`) && is(".svg", ".png")) return "icons";
  if (path.startsWith(`${SOURCES.resources}/`) && !is(".ui.ts", ".blp.ts")) return "resources";
  return undefined;
}

/** The sources, and a stamp that differs after any of them was saved, added or removed. */
export function scanSources(app: { readonly root: string; readonly id: string }): {
  sources: DataSources;
  stamp: string;
} {
  const { readdirSync, statSync } = process.getBuiltinModule("node:fs");
  const sources: Record<DataKind, string[]> = { schemas: [], resources: [], icons: [], catalogues: [] };
  let stamp = `${COMPILER_VERSION} ${app.id}\n`;

  function visit(path: string, depth: number): void {
    const stats = statSync(`${app.root}/${path}`, { throwIfNoEntry: false });
    if (stats?.isFile()) {
      const kind = dataKindOf(path);
      if (!kind) return;
      sources[kind].push(path);
      stamp += `${path} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\n`;
    } else if (stats?.isDirectory() && (depth === 0 || dataKindOf(`${path}/any.svg`))) {
      if (depth > MAX_DEPTH) throw new Error(`${app.root}/${path}: these folders nest without end. Remove the link.`);
      for (const name of readdirSync(`${app.root}/${path}`).sort()) visit(`${path}/${name}`, depth + 1);
    }
  }

  visit(SOURCES.schemas, 0);
  visit(SOURCES.catalogues, 0);
  return { sources, stamp };
}

/** `de` for `po/de.po`. */
export const languageOf = (catalogue: string): string => catalogue.slice(catalogue.lastIndexOf("/") + 1, -".po".length);

/** The name that messages give a file of an app. */
export function nameInMessages(root: string, source: string): string {
  const { join, relative } = process.getBuiltinModule("node:path");
  const near = relative("", join(root, source));
  return near.startsWith("..") ? join(root, source) : near;
}
