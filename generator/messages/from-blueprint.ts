/* Blueprint marks its messages as C does, so they are found with their lines, and with no compiler. */
import type { Occurrence } from "./message.js";

const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const COMMENT = String.raw`/\*[^]*?\*/|//[^\n]*`;
const MESSAGE = String.raw`(?<![\w-])(?:C_\s*\(\s*(?<context>${STRING})\s*,|_\s*\()\s*(?<id>${STRING})`;

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };
const unquote = (literal: string): string =>
  literal.slice(1, -1).replace(/\\([^])/g, (_, character: string) => ESCAPES[character] ?? character);

export function messagesInBlueprint(text: string, domain: string): Occurrence[] {
  if ((/^\s*translation-domain\s+["']([^"']*)/m.exec(text)?.[1] ?? domain) !== domain) return [];
  const occurrences: Occurrence[] = [];
  let comment: string | undefined;
  let line = 1;
  for (const { 0: token, groups } of text.matchAll(
    new RegExp(`(?<note>${COMMENT})|${MESSAGE}|${STRING}|[;\\n]`, "g"),
  )) {
    const { note, context, id } = groups ?? {};
    const words = note
      ?.replace(/^\/[/*]+|\*+\/$/g, "")
      .replace(/\s+/g, " ")
      .trim();
    if (words !== undefined && /^translators?\b/i.test(words)) comment = words;
    if (id && unquote(id)) occurrences.push({ id: unquote(id), context: context && unquote(context), comment, line });
    if (id || token === ";") comment = undefined;
    line += token.split("\n").length - 1;
  }
  return occurrences;
}
