/* Reads a `.po` file with the place of each entry. gettext-parser keeps no places, and passes over most mistakes. */
import { faultAt, type XmlSource as Source } from "../../src/xml/index.js";
import { PoError, readPoText, unquote } from "./po-text.js";

/** What names a message in a catalogue. */
export interface MessageId {
  readonly context?: string | undefined;
  readonly id: string;
  readonly plural?: string | undefined;
}

export interface Entry extends MessageId {
  /** One for each plural form. */
  readonly translations: readonly { readonly text: string; readonly offset: number }[];
  /** A guess that waits for a translator, and is not used. */
  readonly isFuzzy: boolean;
  readonly offset: number;
}

export interface Catalogue {
  readonly source: Source;
  readonly header: Entry | undefined;
  /** Without the header and the obsolete entries. */
  readonly entries: readonly Entry[];
}

interface Field {
  readonly keyword: string;
  readonly offset: number;
  readonly isFuzzy: boolean;
  text: string;
}

export const keyOf = ({ context, id }: MessageId): string => (context === undefined ? id : `${context}\x04${id}`);

/** An entry that gettext uses. */
export const isTranslated = ({ isFuzzy, translations }: Entry): boolean =>
  !isFuzzy && translations.every(({ text }) => text !== "");

/** @throws {PoError} At the first mistake. */
export function readCatalogue(path: string, file: string): Catalogue {
  const source = readPoText(path, file);
  const entries = new Map<string, Entry>();
  for (const entry of entriesOf(source, fieldsOf(source))) {
    const first = entries.get(keyOf(entry));
    if (first) {
      const message = `This message is on line ${source.locate(first.offset).line} already. Remove one of the two.`;
      throw new PoError(faultAt(source, entry.offset, message));
    }
    entries.set(keyOf(entry), entry);
  }
  const header = entries.get("");
  entries.delete("");
  return { source, header, entries: [...entries.values()] };
}

function fieldsOf(source: Source): Field[] {
  const fields: Field[] = [];
  let isFuzzy = false;
  for (const { 0: line, index: offset } of source.text.matchAll(/\S[^\n]*/g)) {
    if (line.startsWith("#")) {
      if (/^#,.*\bfuzzy\b/.test(line)) isFuzzy = true;
      // The flags above an obsolete entry are that entry's.
      else if (line.startsWith("#~")) isFuzzy = false;
      continue;
    }
    const keyword = /^(msgctxt|msgid_plural|msgid|msgstr(\[\d+\])?)(?=\s|"|$)/.exec(line)?.[0] ?? "";
    if (keyword) fields.push({ keyword, offset, isFuzzy, text: "" });
    const field = fields.at(-1);
    if (!field || !(keyword || line.startsWith('"'))) {
      throw new PoError(faultAt(source, offset, "A line must start with msgctxt, msgid, msgid_plural, msgstr or #."));
    }
    field.text += unquote(source, offset + keyword.length, offset + line.length);
    isFuzzy = false;
  }
  return fields;
}

function* entriesOf(source: Source, fields: readonly Field[]): Generator<Entry> {
  let next = 0;
  const take = (keyword: string): Field | undefined => (fields[next]?.keyword === keyword ? fields[next++] : undefined);
  function need(keyword: string, after?: Field): Field {
    const field = take(keyword);
    if (field) return field;
    if (after) throw new PoError(faultAt(source, after.offset, `${keyword} must follow this ${after.keyword}.`));
    throw new PoError(
      faultAt(source, fields[next]!.offset, `${keyword} must come before this ${fields[next]!.keyword}.`),
    );
  }

  while (next < fields.length) {
    const { offset, isFuzzy } = fields[next]!;
    const context = take("msgctxt");
    const id = need("msgid", context);
    const plural = take("msgid_plural");
    const translations = [plural ? need("msgstr[0]", plural) : need("msgstr", id)];
    while (plural && fields[next]?.keyword.startsWith("msgstr"))
      translations.push(need(`msgstr[${translations.length}]`));
    yield { context: context?.text, id: id.text, plural: plural?.text, translations, isFuzzy, offset };
  }
}
