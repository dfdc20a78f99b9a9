/* Compiles an app's schemas, resources, icons and catalogues, for a build and for a checkout's cache. No GTK. */
import { readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { readTranslations } from "../../generator/messages/compile.js";
import { BUILT_FOLDER, BUILT_RECORD, COMPILED, type BuiltRecord } from "../app-data/layout.js";
import { languageOf, nameInMessages, scanSources } from "../app-data/sources.js";
import type { AppDescription } from "../app-description/index.js";
import { writeFilesAtomic } from "../files/index.js";
import type { Fault } from "../xml/index.js";
import { compileData } from "./compile.js";

export { AppDataError } from "./compile.js";

export interface BuiltFolders {
  /** The folder of the built app's package.json. */
  readonly root: string;
  /** The prefix's `share`. */
  readonly share: string;
}

/**
 * Writes the data of a built app, with the record by which `initApp` knows it for one. What other apps' files would
 * clash with under `/usr` stays out of `share`.
 *
 * @returns The warnings.
 * @throws {AppDataError} Before anything is written.
 */
export function writeBuiltData(app: AppDescription, { root, share }: BuiltFolders): readonly Fault[] {
  const { sources } = scanSources(app);
  const { files, warnings } = compileData(app, sources);
  const own = join(root, BUILT_FOLDER);
  const record: BuiltRecord = { catalogues: relative(own, join(share, COMPILED.catalogues)) };
  writeFilesAtomic([
    ...[...files].map(([path, content]) => [join(path.endsWith(".mo") ? share : own, path), content] as const),
    ...sources.schemas.map(
      (source) => [join(share, "glib-2.0/schemas", basename(source)), readFileSync(join(app.root, source))] as const,
    ),
    [join(own, BUILT_RECORD), `${JSON.stringify(record)}\n`],
  ]);
  return warnings;
}

/** By language, in a fixed order: the translation of each message that has no context and no plural. */
export function translationsOf(app: AppDescription): Map<string, Map<string, string>> {
  return new Map(
    scanSources(app).sources.catalogues.map((source) => {
      const { entries } = readTranslations(join(app.root, source), nameInMessages(app.root, source));
      const plain = entries.filter(({ context, plural }) => context === undefined && plural === undefined);
      return [languageOf(source), new Map(plain.map(({ id, translations }) => [id, translations[0]?.text ?? id]))];
    }),
  );
}
