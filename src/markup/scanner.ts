import { readEntity } from "./entities.js";
import { MAX_DEPTH } from "./limits.js";
import type { TextRun, UiAttribute, UiElement } from "./tree.js";

interface OpenElement extends UiElement {
  children: UiElement[];
  text: string;
  textRuns: TextRun[];
  contentEnd: number;
  end: number;
}

/** How offsets in the scanned text relate to the file. They differ for a document inside another's text. */
export interface ScanHost {
  offsetOf(index: number): number;
  lineOf(offset: number): number;
  fail(offset: number, message: string): never;
}

const NAME = /[\p{L}_:][\p{L}\d_:.-]*/uy;
const SPACE = /[ \t\n\r]*/y;
const TEXT = /[^<&]*/y;
const CUT_OFF = "The file is cut off";

/**
 * Reads XML in the dialect of GMarkup, GTK's own parser. General XML libraries refuse files that GTK loads (blank lines
 * before the declaration, "<" in an attribute, "--" in a comment) and keep no positions for attributes or text.
 */
export class Scanner {
  readonly #text: string;
  readonly #host: ScanHost;
  readonly #roots: UiElement[] = [];
  readonly #open: OpenElement[] = [];
  #index = 0;

  constructor(text: string, host: ScanHost) {
    this.#text = text;
    this.#host = host;
  }

  /** Returns the outermost elements. */
  scan(): UiElement[] {
    while (this.#index < this.#text.length) {
      if (this.#text[this.#index] !== "<") this.#characters();
      else if (this.#at("</")) this.#endTag();
      else if (this.#at("<!--")) this.#skipPast("-->", "a comment");
      else if (this.#at("<![CDATA[")) this.#cdata();
      else if (this.#at("<?")) this.#skipPast("?>", "a <?...?> declaration");
      else if (this.#at("<!")) this.#doctype();
      else this.#startTag();
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) this.#fail(`${CUT_OFF}: ${this.#describe(unclosed)} is never closed.`, this.#text.trimEnd().length);
    return this.#roots;
  }

  #startTag(): void {
    const start = this.#index++;
    const name = this.#name('An element\'s name must follow "<". Write "&lt;" for the character itself.');
    if (this.#open.length >= MAX_DEPTH) this.#fail(`Elements are nested deeper than the limit of ${MAX_DEPTH}.`, start);
    const attributes: UiAttribute[] = [];
    for (this.#match(SPACE); !this.#at(">") && !this.#at("/"); this.#match(SPACE)) {
      attributes.push(this.#attribute(name));
    }
    const empty = this.#at("/");
    if (empty) this.#index++;
    this.#expect(">", `The tag <${name}> must end with ">" or "/>".`);

    const contentStart = this.#host.offsetOf(this.#index);
    const element: OpenElement = {
      name,
      attributes,
      children: [],
      text: "",
      textRuns: [],
      start: this.#host.offsetOf(start),
      contentStart,
      contentEnd: contentStart,
      end: contentStart,
    };
    (this.#open.at(-1)?.children ?? this.#roots).push(element);
    if (!empty) this.#open.push(element);
  }

  #attribute(tag: string): UiAttribute {
    const start = this.#index;
    const name = this.#name(`The tag <${tag}> must go on with an attribute, or end with ">" or "/>".`);
    this.#match(SPACE);
    this.#expect("=", `The attribute "${name}" has no value. Write ${name}="...".`);
    this.#match(SPACE);
    const quote = this.#at("'") ? "'" : '"';
    this.#expect(quote, `The value of "${name}" must stand in straight quotes: ${name}="...".`);
    const valueStart = this.#index;
    this.#skipPast(quote, `the value of "${name}"`);
    const raw = this.#text.slice(valueStart, this.#index - 1).replace(/[\t\n]/g, " ");
    const value = raw.replace(/&[^&;]*;?/g, (_, index: number) => this.#entity(valueStart + index).char);
    return { name, value, start: this.#host.offsetOf(start), valueStart: this.#host.offsetOf(valueStart) };
  }

  #endTag(): void {
    const start = this.#index;
    this.#index += 2;
    const name = this.#name('An element\'s name must follow "</".');
    this.#match(SPACE);
    this.#expect(">", `The tag </${name}> must end with ">".`);
    const element = this.#open.pop();
    if (!element) this.#fail(`</${name}> closes nothing. Remove it.`, start);
    if (element.name !== name) {
      this.#fail(`</${name}> does not match ${this.#describe(element)}. Expected </${element.name}>.`, start);
    }
    element.contentEnd = this.#host.offsetOf(start);
    element.end = this.#host.offsetOf(this.#index);
  }

  #characters(): void {
    const start = this.#index;
    if (this.#open.length === 0) {
      if (this.#match(SPACE)) return;
      if (this.#roots.length > 0) this.#fail(`There is text after the end of <${this.#roots[0]!.name}>. Remove it.`);
      this.#fail("This is not XML: a .ui file starts with <interface>.");
    }
    if (!this.#at("&")) return this.#append(this.#match(TEXT), start);
    const { char, length } = this.#entity(start);
    this.#append(char, start);
    this.#index += length;
  }

  #cdata(): void {
    const start = this.#index + "<![CDATA[".length;
    this.#skipPast("]]>", "a CDATA section");
    this.#append(this.#text.slice(start, this.#index - "]]>".length), start);
  }

  /** GTK ignores a document type. One that defines entities is refused, so that nothing can ever expand them. */
  #doctype(): void {
    const start = this.#index;
    if (!this.#at("<!DOCTYPE") && !this.#at("<!ENTITY")) this.#fail('"<!" must start a comment: <!-- ... -->.');
    let depth = 0;
    do {
      if (this.#at("<!ENTITY")) this.#fail("Entity definitions are refused. Write the text out where it is used.");
      const char = this.#text[this.#index++];
      if (char === undefined) this.#fail(`${CUT_OFF}: <!DOCTYPE> never ends.`, start);
      if (char === "<") depth++;
      if (char === ">") depth--;
    } while (depth > 0);
  }

  #append(text: string, index: number): void {
    const element = this.#open.at(-1);
    if (!element) return;
    element.textRuns.push({ index: element.text.length, offset: this.#host.offsetOf(index) });
    element.text += text;
  }

  #entity(index: number): { char: string; length: number } {
    const entity = readEntity(this.#text, index);
    return "problem" in entity ? this.#fail(entity.problem, index) : entity;
  }

  #at(prefix: string): boolean {
    return this.#text.startsWith(prefix, this.#index);
  }

  #match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#index);
    if (pattern.test(this.#text)) this.#index = pattern.lastIndex;
    return this.#text.slice(start, this.#index);
  }

  #name(complaint: string): string {
    return this.#match(NAME) || this.#failInTag(complaint);
  }

  #expect(char: string, complaint: string): void {
    if (!this.#at(char)) this.#failInTag(complaint);
    this.#index++;
  }

  #skipPast(end: string, what: string): void {
    const found = this.#text.indexOf(end, this.#index);
    if (found < 0) this.#fail(`${CUT_OFF}, or ${what} lacks its closing ${end}.`);
    this.#index = found + end.length;
  }

  #describe(element: UiElement): string {
    return `the <${element.name}> of line ${this.#host.lineOf(element.start)}`;
  }

  #failInTag(complaint: string): never {
    const end = this.#text.trimEnd().length;
    return this.#index >= end ? this.#fail(`${CUT_OFF} in the middle of a tag.`, end) : this.#fail(complaint);
  }

  #fail(message: string, index = this.#index): never {
    return this.#host.fail(this.#host.offsetOf(index), message);
  }
}
