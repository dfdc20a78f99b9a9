/* `girder i18n`: gathers an app's messages into its template, and merges them into each catalogue. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SOURCES } from "../../src/app-data/layout.js";
import { languageOf, nameInMessages, scanSources } from "../../src/app-data/sources.js";
import type { AppDescription } from "../../src/app-description/index.js";
import { writeFileAtomic } from "../../src/files/index.js";
import { faultAt, faultOfFile, type Fault } from "../../src/xml/index.js";
import { isTranslated, keyOf, readCatalogue, type Catalogue, type MessageId } from "./catalogue.js";
import { checkCatalogue, pluralRuleOf } from "./check.js";
import { gatherMessages, type Message } from "./gather.js";
import { mergeCatalogue, startCatalogue, withSpareForms } from "./merge.js";
import { PoError } from "./po-text.js";
import { isTemplate, templateText } from "./template.js";

export interface MessageOptions {
  /** Write nothing: only compare. */
  readonly check?: boolean | undefined;
  /** Languages to start a catalogue for. One that has a catalogue keeps it. */
  readonly add?: readonly string[] | undefined;
}

export interface CatalogueOutcome {
  /** The file's name in messages. */
  readonly file: string;
  readonly state: "current" | "written" | "stale" | "missing" | "failed";
  /** How many of the app's messages it translates. The template has no such number. */
  readonly translated?: number;
}

export interface MessageOutcome {
  readonly messageCount: number;
  readonly faults: readonly Fault[];
  /** The template, and then each catalogue. None, if the app's own files have an error. */
  readonly files: readonly CatalogueOutcome[];
}

/** As gettext names a language: `de`, `pt_BR`, `sr@latin`. */
export const isLanguage = (name: string): boolean =>
  /^[a-z]{2,3}(_[A-Z][a-z]{3})?(_([A-Z]{2}|\d{3}))?(@[a-z]+)?$/.test(name);

/** A message that has only moved to another line makes no catalogue stale. */
function hasMessages({ entries }: Catalogue, messages: readonly Message[]): boolean {
  const listOf = (ids: readonly MessageId[]): string =>
    JSON.stringify(ids.map((one) => [keyOf(one), one.plural]).sort());
  return listOf(entries) === listOf(messages);
}

function faultsOf(catalogue: Catalogue): Fault[] {
  const { broken, mismatches } = checkCatalogue(catalogue);
  if (broken) return [broken];
  if (pluralRuleOf(catalogue) || catalogue.entries.every(({ plural }) => plural === undefined)) return [...mismatches];
  const message = "The header has no plural rule, so that of English applies. Give it the language's Plural-Forms.";
  return [faultAt(catalogue.source, catalogue.header?.offset ?? 0, message, "warning"), ...mismatches];
}

export function refreshMessages(app: AppDescription, { check = false, add = [] }: MessageOptions = {}): MessageOutcome {
  const { messages, faults } = gatherMessages(app);
  const messageCount = messages.length;
  if (faults.some(({ severity }) => severity === "error")) return { messageCount, faults, files: [] };
  const template = templateText(app, messages);

  function refreshTemplate(path: string, file: string): Omit<CatalogueOutcome, "file"> {
    const exists = existsSync(path);
    if (check)
      return { state: !exists ? "missing" : hasMessages(readCatalogue(path, file), messages) ? "current" : "stale" };
    if (exists && !isTemplate(readFileSync(path, "utf8"))) {
      throw new PoError(faultOfFile(file, "Girder did not write this file, and will not overwrite it. Move it away."));
    }
    return { state: writeFileAtomic(path, template) ? "written" : "current" };
  }

  function refreshCatalogue(path: string, file: string): Omit<CatalogueOutcome, "file"> {
    const merged = (): string =>
      existsSync(path)
        ? mergeCatalogue(withSpareForms(readCatalogue(path, file), messages), template, file)
        : startCatalogue(languageOf(path), template, file);
    const isWritten = !check && writeFileAtomic(path, merged());
    const catalogue = readCatalogue(path, file);
    faults.push(...faultsOf(catalogue));
    const wanted = new Set(messages.map(keyOf));
    const translated = catalogue.entries.filter((entry) => isTranslated(entry) && wanted.has(keyOf(entry))).length;
    return { state: isWritten ? "written" : hasMessages(catalogue, messages) ? "current" : "stale", translated };
  }

  const catalogues = [...scanSources(app).sources.catalogues, ...add.map((name) => `${SOURCES.catalogues}/${name}.po`)];
  const files = [`${SOURCES.catalogues}/${app.id}.pot`, ...new Set(catalogues)].map(
    (source, index): CatalogueOutcome => {
      const file = nameInMessages(app.root, source);
      try {
        return { file, ...(index === 0 ? refreshTemplate : refreshCatalogue)(join(app.root, source), file) };
      } catch (error) {
        if (!(error instanceof PoError)) throw error;
        faults.push(error.fault);
        return { file, state: "failed" };
      }
    },
  );
  return { messageCount, faults, files };
}
