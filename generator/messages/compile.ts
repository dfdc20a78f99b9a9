import type { Fault } from "../../src/xml/index.js";
import { keyOf, readCatalogue, type Entry } from "./catalogue.js";
import { checkCatalogue, pluralRuleOf } from "./check.js";
import { PoError } from "./po-text.js";

const MO_MAGIC = 0x950412de;
const MO_HEADER_BYTES = 28;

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

/**
 * The content of a `.mo` file, with no hash table. gettext searches it by the bytes of the messages, which is not the
 * order that gettext-parser's writer gives them.
 */
export function compileTranslations({ entries, pluralRule }: Translations): Uint8Array {
  const header = `Content-Type: text/plain; charset=UTF-8\n${pluralRule ? `Plural-Forms: ${pluralRule}\n` : ""}`;
  const bytesOf = (forms: readonly string[]): Buffer => Buffer.from(forms.map((form) => `${form}\0`).join(""));
  const pairs = entries.map((entry): [Buffer, Buffer] => [
    bytesOf([keyOf(entry), ...(entry.plural === undefined ? [] : [entry.plural])]),
    bytesOf(entry.translations.map(({ text }) => text)),
  ]);
  pairs.push([bytesOf([""]), bytesOf([header])]);
  pairs.sort(([a], [b]) => a.compare(b));

  const strings = [...pairs.map(([message]) => message), ...pairs.map(([, translation]) => translation)];
  let offset = MO_HEADER_BYTES + 8 * strings.length;
  const words = [MO_MAGIC, 0, pairs.length, MO_HEADER_BYTES, MO_HEADER_BYTES + 8 * pairs.length, 0, offset];
  for (const { length } of strings) {
    words.push(length - 1, offset);
    offset += length;
  }
  return Buffer.concat([new Uint8Array(Uint32Array.from(words).buffer), ...strings]);
}
