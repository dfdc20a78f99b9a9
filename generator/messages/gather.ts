import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { nameInMessages, scanSources } from "../../src/app-data/sources.js";
import type { AppDescription } from "../../src/app-description/index.js";
import { isBlueprint, UiError } from "../../src/markup/index.js";
import { XmlError, type Fault } from "../../src/xml/index.js";
import { listAppFiles } from "../ui/app/files.js";
import { keyOf, type MessageId } from "./catalogue.js";
import { messagesInBlueprint } from "./from-blueprint.js";
import { messagesInCode } from "./from-code.js";
import { messagesInSchema, messagesInUi } from "./from-xml.js";
import type { Occurrence } from "./message.js";

/** A message with all its uses. */
export interface Message extends MessageId {
  readonly comments: readonly string[];
  /** As in `src/window.ts:12`. */
  readonly references: readonly string[];
}

const isTestFile = (source: string): boolean => /\.(test|spec)\.\w+$|^(tests?|__tests__)\//.test(source);

/** What the desktop shows of the app. */
function messagesInManifest({ root, name, description, keywords }: AppDescription): Occurrence[] {
  const lines = readFileSync(join(root, "package.json"), "utf8").split("\n");
  const occurrence = (id: string, comment: string): Occurrence => {
    const index = lines.findIndex((line) => line.includes(JSON.stringify(id)));
    return { id, comment: `Translators: ${comment}`, line: Math.max(index, 0) + 1 };
  };
  return [
    occurrence(name, "the app's name"),
    ...(description === undefined ? [] : [occurrence(description, "the app's description")]),
    ...keywords.map((keyword) => occurrence(keyword, "a word that finds the app in a search")),
  ];
}

/** Every message of an app, in the order of its files. */
export function gatherMessages(app: AppDescription): { messages: Message[]; faults: Fault[] } {
  const messages = new Map<string, Message>();
  const faults: Fault[] = [];

  function add(source: string, { context, id, plural, comment, line }: Occurrence): void {
    const key = keyOf({ context, id });
    const known = messages.get(key);
    if (plural !== undefined && known?.plural !== undefined && known.plural !== plural) {
      const message = `${JSON.stringify(id)} has another plural at ${known.references[0]}. A catalogue holds only one.`;
      faults.push({
        severity: "warning",
        file: nameInMessages(app.root, source),
        line,
        column: 1,
        message,
        excerpt: "",
      });
    }
    messages.set(key, {
      context,
      id,
      plural: known?.plural ?? plural,
      comments: [...new Set([...(known?.comments ?? []), ...(comment ? [comment] : [])])],
      references: [...new Set([...(known?.references ?? []), `${source}:${line}`])],
    });
  }

  function occurrencesIn(source: string): readonly Occurrence[] {
    const [path, file] = [join(app.root, source), nameInMessages(app.root, source)];
    if (source.endsWith(".xml")) return messagesInSchema(path, file);
    if (/\.ui$/i.test(source)) return messagesInUi(path, file, app.id);
    if (isBlueprint(source)) return messagesInBlueprint(readFileSync(path, "utf8"), app.id);
    const found = messagesInCode(readFileSync(path, "utf8"), file);
    faults.push(...found.faults);
    return found.occurrences;
  }

  for (const occurrence of messagesInManifest(app)) add("package.json", occurrence);
  const { sources, interfaces } = listAppFiles(app.root);
  const schemas = scanSources(app).sources.schemas.filter((source) => source.endsWith(".xml"));
  const own = [...sources, ...interfaces].map((path) => relative(app.root, path)).filter((one) => !isTestFile(one));
  for (const source of [...own, ...schemas].sort()) {
    try {
      for (const occurrence of occurrencesIn(source)) add(source, occurrence);
    } catch (error) {
      if (error instanceof UiError) faults.push(...error.faults);
      else if (error instanceof XmlError) faults.push(error.fault);
      else throw error;
    }
  }
  return { messages: [...messages.values()], faults };
}
