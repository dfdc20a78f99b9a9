import { translationsOf } from "../../app-compiler/index.js";
import type { AppDescription } from "../../app-description/index.js";
import { oneLine } from "../text.js";

/** One `.po` file. Gives `undefined` for a message that it does not translate. */
export interface Language {
  readonly code: string;
  translate(message: string): string | undefined;
}

/** `language_COUNTRY@modifier`, the form that a desktop entry can hold. */
const LOCALE = /^[a-z]{2,3}(_[A-Za-z\d]+)?(@[A-Za-z]+)?$/;

export function readLanguages(app: AppDescription): Language[] {
  return [...translationsOf(app)]
    .filter(([code]) => LOCALE.test(code))
    .map(([code, messages]) => ({
      code,
      translate: (message) => (oneLine(messages.get(message) ?? "") ? messages.get(message) : undefined),
    }));
}

/** A message and then its translations, each after its language's code. */
export function inAllLanguages(message: string, languages: readonly Language[]): [string | undefined, string][] {
  const translated = languages.flatMap(({ code, translate }): [string, string][] => {
    const text = translate(message);
    return text === undefined ? [] : [[code, text]];
  });
  return [[undefined, message], ...translated];
}
