/* gettext's own tools start and merge a catalogue. They work on copies, so a failure changes nothing. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runTool, withScratchFolder, type Tool } from "../../src/app-data/tools.js";
import { faultOfFile } from "../../src/xml/index.js";
import { keyOf, type Catalogue, type MessageId } from "./catalogue.js";
import { PoError } from "./po-text.js";

function runOnCopies(tool: Tool, args: readonly string[], inputs: Record<string, string>, file: string): string {
  return withScratchFolder((folder) => {
    for (const [name, text] of Object.entries(inputs)) writeFileSync(join(folder, name), text);
    const { ok, messages } = runTool(tool, [...args, "--output-file=out.po"], folder);
    if (ok) return readFileSync(join(folder, "out.po"), "utf8");
    const [, line = "1", cause = messages] = /^old\.po:(\d+):(?:\d+:)? *(.*)/m.exec(messages) ?? [];
    throw new PoError({ ...faultOfFile(file, `${tool}: ${cause}`), line: Number(line) });
  });
}

/**
 * A catalogue with the template's messages, in UTF-8. A translation whose message is gone stays as an obsolete entry,
 * and comes back with the message. That of a message which changed a little is offered as a fuzzy one.
 */
export function mergeCatalogue(text: string, template: string, file: string): string {
  const old = text.replace(/^([^#\n]*Content-Type:[^\n]*?charset=)[\w.:-]+/im, "$1UTF-8");
  const merge = (...options: string[]): string =>
    runOnCopies(
      "msgmerge",
      ["--quiet", "--previous", ...options, "old.po", "new.pot"],
      { "old.po": old, "new.pot": template },
      file,
    );
  // msgmerge drops an entry that it has taken a guess from, so the obsolete entries come from a run with no guesses.
  const obsoleteOf = (merged: string): number => merged.search(/(?<=\n\n)(#(?!~).*\n)*#~/);
  const [guessed, exact] = [merge(), merge("--no-fuzzy-matching")];
  if (obsoleteOf(exact) < 0) return guessed;
  const live = obsoleteOf(guessed) < 0 ? guessed : guessed.slice(0, obsoleteOf(guessed));
  return `${live.trimEnd()}\n\n${exact.slice(obsoleteOf(exact))}`;
}

/** A catalogue's text for merging. msgmerge keeps one form of a message that has lost its plural, so the others become comments. */
export function withSpareForms({ source, entries }: Catalogue, messages: readonly MessageId[]): string {
  const singular = new Set(messages.filter(({ plural }) => plural === undefined).map(keyOf));
  let { text } = source;
  for (const { translations, offset } of entries.filter((entry) => singular.has(keyOf(entry))).reverse()) {
    const spare = translations.slice(1).filter((form) => form.text !== "");
    if (spare.length === 0) continue;
    const comments = spare.map((form) => `# Earlier plural: ${JSON.stringify(form.text)}\n`);
    text = text.slice(0, offset) + comments.join("") + text.slice(offset);
  }
  return text;
}

/** For the languages that msginit has no rule for. Unicode's data tells the simple cases. */
function simplePluralRule(language: string): string | undefined {
  const [tag = ""] = language.split(/[_@]/);
  if (Intl.PluralRules.supportedLocalesOf(tag).length === 0) return undefined;
  const rules = new Intl.PluralRules(tag);
  const numbers = Array.from({ length: 200 }, (_, n) => n);
  const special = numbers.filter((n) => rules.select(n) !== "other");
  if (special.length === 0) return "nplurals=1; plural=0;";
  if (new Set(special.map((n) => rules.select(n))).size > 1) return undefined;
  return { "1": "nplurals=2; plural=(n != 1);", "0,1": "nplurals=2; plural=(n > 1);" }[special.join()];
}

/** A catalogue with no translations yet. */
export function startCatalogue(language: string, template: string, file: string): string {
  const args = ["--no-translator", `--locale=${language}`, "--input=new.pot"];
  const started = runOnCopies("msginit", args, { "new.pot": template }, file);
  const header = started
    .slice(started.search(/^msgid /m), started.indexOf("\n\n"))
    .replace("nplurals=INTEGER; plural=EXPRESSION;", (unknown) => simplePluralRule(language) ?? unknown);
  // Merging gives each plural message as many forms as the header says.
  return mergeCatalogue(`${header}\n`, template, file);
}
