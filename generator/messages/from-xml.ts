/* The messages of `.ui` files and of schemas, each as the library that reads the file looks it up. */
import { holdsEmbeddedUi, parseEmbeddedUi, parseUi, readUiFile } from "../../src/markup/index.js";
import { attribute, walk, type XmlElement } from "../../src/xml/index.js";
import { readSchemaFile } from "../settings/schema-file.js";
import type { Occurrence } from "./message.js";

/** A file that names another domain has that catalogue's messages. */
export function messagesInUi(path: string, file: string, domain: string): Occurrence[] {
  const { source, root } = parseUi(readUiFile(path, file));
  const occurrences: Occurrence[] = [];
  function gather(document: XmlElement): void {
    if ((attribute(document, "domain") ?? domain) !== domain) return;
    walk(document, (element, parent) => {
      if (holdsEmbeddedUi(element, parent)) return gather(parseEmbeddedUi(source, element).root);
      if (!/^(y|yes|t|true|1)$/i.test(attribute(element, "translatable") ?? "") || element.text === "") return;
      const [context, comment] = [attribute(element, "context"), attribute(element, "comments")];
      occurrences.push({ id: element.text, context, comment, line: source.locate(element.start).line });
    });
  }
  gather(root);
  return occurrences;
}

/** GLib joins the lines of each paragraph before it translates a summary or a description. */
const paragraphsOf = (text: string): string =>
  text
    .split(/\n[ \t\r\n]*\n+/)
    .map((paragraph) => paragraph.replace(/[ \t\r\n]+/g, " ").trim())
    .join("\n\n");

export function messagesInSchema(path: string, file: string): Occurrence[] {
  const { source, root } = readSchemaFile(path, file);
  const occurrences: Occurrence[] = [];
  walk(root, (element) => {
    const isProse = element.name === "summary" || element.name === "description";
    if (!isProse && attribute(element, "l10n") === undefined) return;
    const id = isProse ? paragraphsOf(element.text) : element.text.trim();
    const before = source.text.slice(0, element.start).trimEnd();
    const note = before.endsWith("-->") ? before.slice(before.lastIndexOf("<!--") + 4, -3).trim() : "";
    const comment = /^translators?\b/i.test(note) ? note.replace(/\s+/g, " ") : undefined;
    const { line } = source.locate(element.start);
    if (id.trim() !== "") occurrences.push({ id, context: attribute(element, "context"), comment, line });
  });
  return occurrences;
}
