import { join } from "node:path";
import { compileTranslations, readTranslations } from "../../generator/messages/compile.js";
import { PoError } from "../../generator/messages/po-text.js";
import { compileSchemas } from "../../generator/settings/compile.js";
import { readSchemaFile, withDependencies } from "../../generator/settings/schema-file.js";
import { COMPILED } from "../app-data/layout.js";
import { languageOf, nameInMessages, type DataSources } from "../app-data/sources.js";
import type { AppDescription } from "../app-description/index.js";
import { formatFault, XmlError, type Fault } from "../xml/index.js";
import { compileResources } from "./resources.js";

/** An app's data has faults. The message has each with its place. */
export class AppDataError extends Error {
  override readonly name = "AppDataError";

  constructor(faults: readonly Fault[]) {
    super(faults.map(formatFault).join("\n"));
  }
}

export interface CompiledData {
  /** By the path that `COMPILED` gives each. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly warnings: readonly Fault[];
}

/** Compiles in memory, so that a fault leaves what was compiled before. @throws {AppDataError} */
export function compileData(app: AppDescription, sources: DataSources): CompiledData {
  const nameOf = (source: string): string => nameInMessages(app.root, source);
  const files = new Map<string, Uint8Array>();
  const faults: Fault[] = [];
  function attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof XmlError || error instanceof PoError)) throw error;
      faults.push(error.fault);
    }
  }

  attempt(() => {
    const places = sources.schemas.map((source) => ({ path: join(app.root, source), file: nameOf(source) }));
    const schemas = places
      .filter(({ path }) => path.endsWith(".xml"))
      .map(({ path, file }) => readSchemaFile(path, file));
    if (schemas.length === 0) return;
    const overrides = places.filter(({ path }) => path.endsWith(".override"));
    const result = compileSchemas(withDependencies(schemas, []), overrides);
    faults.push(...result.faults);
    if (result.compiled) files.set(COMPILED.schemas, result.compiled);
  });
  attempt(() => {
    const resources = compileResources(app, sources, nameOf);
    if (resources) files.set(COMPILED.resources, resources);
  });
  for (const source of sources.catalogues) {
    attempt(() => {
      const translations = readTranslations(join(app.root, source), nameOf(source));
      faults.push(...translations.warnings);
      const path = `${COMPILED.catalogues}/${languageOf(source)}/LC_MESSAGES/${app.id}.mo`;
      files.set(path, compileTranslations(translations));
    });
  }

  const errors = faults.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new AppDataError(errors);
  return { files, warnings: faults };
}
