import { readEntity } from "./entities.js";
import { XmlError } from "./error.js";
import type { XmlSource } from "./source.js";
import { endOfName, endOfSpace, endOfStartTag } from "./tags.js";

/** Gets the parts of a text in order, each as its range. Their entities are sound. */
export interface Visitor {
  open(name: string, start: number, end: number): void;
  /** For `<empty/>` the range is empty. */
  close(start: number, end: number): void;
  text(start: number, end: number, isCdata: boolean): void;
}

export interface ScanOptions {
  readonly source: XmlSource;
  readonly maxDepth: number;
  /** Where an index lies in the source. The two differ for a document inside another's text. */
  readonly offsetOf: (index: number) => number;
}

const CUT_OFF = "The file is cut off";

/**
 * Finds where the tags and texts of XML lie, and refuses what is malformed or too deep. It reads the dialect of GMarkup,
 * GLib's own parser. General XML libraries refuse files that GTK loads (blank lines before the declaration, "<" in an
 * attribute, "--" in a comment) and keep no positions for attributes or text.
 */
export class Scanner {
  readonly #text: string;
  readonly #visitor: Visitor;
  readonly #options: ScanOptions;
  /** The open elements. */
  readonly #names: string[] = [];
  readonly #starts: number[] = [];
  #root: string | undefined;
  /** The first "&" that has not been passed. */
  #ampersand = -1;

  constructor(text: string, visitor: Visitor, options: ScanOptions) {
    this.#text = text;
    this.#visitor = visitor;
    this.#options = options;
  }

  scan(): void {
    const text = this.#text;
    for (let index = 0; index < text.length;) {
      const next = text.indexOf("<", index);
      if (next !== index) this.#characters(index, next < 0 ? text.length : next);
      index = next < 0 ? text.length : this.#markup(next);
    }
    if (this.#names.length > 0) this.#fail(`${CUT_OFF}: ${this.#innermost()} is never closed.`, text.trimEnd().length);
  }

  #markup(start: number): number {
    const text = this.#text;
    const second = text[start + 1];
    if (second === "/") return this.#endTag(start);
    if (second === "?") return this.#past("?>", "a <?...?> declaration", start);
    if (second !== "!") return this.#startTag(start);
    if (text.startsWith("<!--", start)) return this.#past("-->", "a comment", start);
    if (!text.startsWith("<![CDATA[", start)) return this.#doctype(start);
    const end = this.#past("]]>", "a CDATA section", start);
    if (this.#names.length > 0) this.#visitor.text(start + "<![CDATA[".length, end - "]]>".length, true);
    return end;
  }

  #startTag(start: number): number {
    const text = this.#text;
    const name = text.slice(start + 1, endOfName(text, start + 1));
    if (!name) this.#failInTag('An element\'s name must follow "<". Write "&lt;" for the character itself.', start + 1);
    const { maxDepth } = this.#options;
    if (this.#names.length >= maxDepth) this.#fail(`Elements are nested deeper than the limit of ${maxDepth}.`, start);
    const end = endOfStartTag(text, start + 1 + name.length, name);
    if (typeof end !== "number") this.#failInTag(end.message, end.index);
    this.#checkEntities(start, end);
    this.#root ??= name;
    this.#visitor.open(name, start, end);
    if (text[end - 2] === "/") this.#visitor.close(end, end);
    else {
      this.#names.push(name);
      this.#starts.push(start);
    }
    return end;
  }

  #endTag(start: number): number {
    const text = this.#text;
    const expected = this.#names[this.#names.length - 1];
    let last = start + 2 + (expected?.length ?? 0);
    if (expected === undefined || text[last] !== ">" || !text.startsWith(expected, start + 2)) {
      const name = text.slice(start + 2, endOfName(text, start + 2));
      if (!name) this.#failInTag('An element\'s name must follow "</".', start + 2);
      last = endOfSpace(text, start + 2 + name.length);
      if (text[last] !== ">") this.#failInTag(`The tag </${name}> must end with ">".`, last);
      if (expected === undefined) this.#fail(`</${name}> closes nothing. Remove it.`, start);
      if (name !== expected) {
        this.#fail(`</${name}> does not match ${this.#innermost()}. Expected </${expected}>.`, start);
      }
    }
    this.#names.pop();
    this.#starts.pop();
    this.#visitor.close(start, last + 1);
    return last + 1;
  }

  #characters(start: number, end: number): void {
    if (this.#names.length > 0) {
      this.#checkEntities(start, end);
      return this.#visitor.text(start, end, false);
    }
    const first = endOfSpace(this.#text, start);
    if (first === end) return;
    if (this.#root) this.#fail(`There is text after the end of <${this.#root}>. Remove it.`, first);
    this.#fail('This is not XML, which starts with "<".', first);
  }

  /** GLib ignores a document type. One that defines entities is refused, so that nothing can ever expand them. */
  #doctype(start: number): number {
    const text = this.#text;
    if (!text.startsWith("<!DOCTYPE", start) && !text.startsWith("<!ENTITY", start)) {
      this.#fail('"<!" must start a comment: <!-- ... -->.', start);
    }
    let [index, depth] = [start, 0];
    do {
      if (text.startsWith("<!ENTITY", index)) {
        this.#fail(
          "Entity definitions are refused: entities are never expanded. Write the text out where it is used.",
          index,
        );
      }
      const char = text[index++];
      if (char === undefined) this.#fail(`${CUT_OFF}: <!DOCTYPE> never ends.`, start);
      if (char === "<") depth++;
      if (char === ">") depth--;
    } while (depth > 0);
    return index;
  }

  #checkEntities(start: number, end: number): void {
    const text = this.#text;
    while (this.#ampersand < end) {
      if (this.#ampersand >= start) {
        const entity = readEntity(text, this.#ampersand);
        if ("problem" in entity) {
          const isLast = !text.includes(">", this.#ampersand);
          this.#fail(isLast ? `${CUT_OFF}: ${this.#innermost()} is never closed.` : entity.problem, this.#ampersand);
        }
      }
      const next = text.indexOf("&", Math.max(start, this.#ampersand + 1));
      this.#ampersand = next < 0 ? text.length : next;
    }
  }

  #past(terminator: string, what: string, start: number): number {
    const found = this.#text.indexOf(terminator, start);
    if (found < 0) this.#fail(`${CUT_OFF}, or ${what} lacks its closing ${terminator}.`, start);
    return found + terminator.length;
  }

  #innermost(): string {
    const { source, offsetOf } = this.#options;
    return `the <${this.#names.at(-1)}> of line ${source.locate(offsetOf(this.#starts.at(-1)!)).line}`;
  }

  #failInTag(complaint: string, index: number): never {
    const end = this.#text.trimEnd().length;
    return index >= end ? this.#fail(`${CUT_OFF} in the middle of a tag.`, end) : this.#fail(complaint, index);
  }

  #fail(message: string, index: number): never {
    throw new XmlError(this.#options.source, this.#options.offsetOf(index), message);
  }
}
