/* What can be wrong with the translations of a catalogue that reads well. */
import { runInNewContext } from "node:vm";
import { placesIn } from "../../src/i18n/places.js";
import { faultAt, type Fault } from "../../src/xml/index.js";
import { isTranslated, type Catalogue, type Entry } from "./catalogue.js";

/** gettext's rule where a catalogue has none. */
const DEFAULT_RULE = "nplurals=2; plural=n != 1;";
/** A form for this few numbers may spell them out: "One file". */
const FEW_NUMBERS = 2;

export const pluralRuleOf = ({ header }: Catalogue): string | undefined =>
  /^Plural-Forms:(?!\s*nplurals=INTEGER)\s*(.+)/im.exec(header?.translations[0]?.text ?? "")?.[1];

/** For each plural form, how many numbers below a thousand take it. Nothing if the rule is not one. */
function formUsage(rule: string): number[] | undefined {
  const [, count, formula] =
    /^nplurals\s*=\s*([1-9]\d?)\s*;\s*plural\s*=([n\d\s()?:<>=!&|%*/+-]+);?\s*$/.exec(rule) ?? [];
  if (!formula) return undefined;
  try {
    // What the pattern lets through is arithmetic on n, which C and JavaScript write alike.
    const forms: number[] = runInNewContext(`Array.from({ length: 1000 }, (_, n) => Math.trunc(${formula}))`);
    if (!forms.every((form) => form >= 0 && form < Number(count))) return undefined;
    return Array.from({ length: Number(count) }, (_, index) => forms.filter((form) => form === index).length);
  } catch {
    return undefined;
  }
}

const printfPlacesIn = (text: string): string[] =>
  [...text.matchAll(/%%|%(?:\d+\$)?([sd])/g)].flatMap(([, letter]) => (letter ? `%${letter}` : []));

function mismatchOf({ id, plural = id }: Entry, translation: string, isForFewNumbers: boolean): string | undefined {
  const usesPrintf = printfPlacesIn(`${id} ${plural}`).length > 0;
  const placesOf = (text: string): string[] => [
    ...placesIn(text).map((name) => `{${name}}`),
    ...(usesPrintf ? printfPlacesIn(text) : []),
  ];
  const [inSingular, inPlural, used] = [placesOf(id), placesOf(plural), placesOf(translation)];
  const needed = isForFewNumbers
    ? inPlural.filter((place) => inSingular.includes(place) && place !== "{count}" && place !== "%d")
    : inPlural;
  const allowed = [...inSingular, ...inPlural, ...(plural === id ? [] : ["{count}"])];
  const missing = [...new Set(needed)].filter((place) => !used.includes(place));
  const unknown = [...new Set(used)].filter((place) => !allowed.includes(place));
  const causes = [
    ...(missing.length > 0 ? [`lacks ${missing.join(", ")}`] : []),
    ...(unknown.length > 0 ? [`has ${unknown.join(", ")}, which the message does not`] : []),
  ];
  if (causes.length === 0) return undefined;
  return `The translation of ${JSON.stringify(id)} ${causes.join(", and ")}. Keep the places as they are in the message.`;
}

export interface CheckedCatalogue {
  /** A fault of the whole catalogue. Nothing of it can be used then. */
  readonly broken: Fault | undefined;
  /** Faults of single translations. */
  readonly mismatches: readonly Fault[];
  /** The translations that are whole and have no fault. */
  readonly usable: readonly Entry[];
}

export function checkCatalogue(catalogue: Catalogue): CheckedCatalogue {
  const { source, entries } = catalogue;
  const usage = formUsage(pluralRuleOf(catalogue) ?? DEFAULT_RULE);
  if (!usage) {
    const message = `This is no plural rule. Write it like "Plural-Forms: ${DEFAULT_RULE}\\n".`;
    return {
      broken: faultAt(source, Math.max(0, source.text.search(/Plural-Forms/i)), message),
      mismatches: [],
      usable: [],
    };
  }
  const mismatches: Fault[] = [];
  const usable = entries.filter(isTranslated).filter((entry) => {
    const { plural, translations } = entry;
    const faults = translations.flatMap(({ text, offset }, form) => {
      const mismatch = mismatchOf(entry, text, plural !== undefined && (usage[form] ?? 0) <= FEW_NUMBERS);
      return mismatch ? faultAt(source, offset, mismatch) : [];
    });
    if (plural !== undefined && translations.length !== usage.length) {
      const message = `The language has ${usage.length} plural forms, and this translation has ${translations.length}.`;
      faults.push(faultAt(source, entry.offset, message));
    }
    mismatches.push(...faults);
    return faults.length === 0;
  });
  return { broken: undefined, mismatches, usable };
}
