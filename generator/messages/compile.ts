import { mo, type GetTextTranslation } from "gettext-parser";
import type { Fault } from "../../src/xml/index.js";
import { keyOf, readCatalogue, type Entry } from "./catalogue.js";
import { checkCatalogue, pluralRuleOf } from "./check.js";
import { PoError } from "./po-text.js";

export interface Translations {
  readonly entries: readonly Entry[];
  readonly pluralRule: string | undefined;
  /** Of the translations that were left out. */
  readonly warnings: readonly Fault[];
}

/**
 * What an app may show of a `.po` file. A translation with the wrong places is left out, so the message shows instead.
 * @throws {PoError} If the file is broken.
 */
export function readTranslations(path: string, file: string): Translations {
  const catalogue = readCatalogue(path, file);
  const { broken, mismatches, usable } = checkCatalogue(catalogue);
  if (broken) throw new PoError(broken);
  const warnings = mismatches.map((fault): Fault => ({ ...fault, severity: "warning" }));
  return { entries: usable, pluralRule: pluralRuleOf(catalogue), warnings };
}

/** The content of a `.mo` file. */
export function compileTranslations({ entries, pluralRule }: Translations): Uint8Array {
  const messages = entries.map((entry): [string, GetTextTranslation] => [
    keyOf(entry),
    { msgid: keyOf(entry), msgid_plural: entry.plural, msgstr: entry.translations.map(({ text }) => text) },
  ]);
  return mo.compile({
    charset: "utf-8",
    headers: { "Content-Type": "text/plain; charset=utf-8", ...(pluralRule && { "Plural-Forms": pluralRule }) },
    translations: { "": Object.fromEntries(messages) },
  });
}
