/*
 * Reads files of many megabytes, in which only elements need a place. The scanner finds the tags, and fast-xml-parser
 * reads them. It gets each distinct tag once and no text: given the whole of a GIR file, it takes several times as long.
 */
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { unescapeXml } from "./entities.js";
import { XmlError } from "./error.js";
import { onlyRoot } from "./parse.js";
import { Scanner, type Visitor } from "./scanner.js";
import type { XmlSource } from "./source.js";

/** A start tag, which all elements that have the same one share. */
interface Tag {
  readonly name: string;
  /** What follows the name. */
  readonly markup: string;
  /** Where it first stands. */
  readonly start: number;
  attributes: Readonly<Record<string, string>> | undefined;
}

export class BulkElement {
  readonly name: string;
  readonly start: number;
  readonly children: BulkElement[] = [];
  text = "";
  readonly #tag: Tag;

  constructor(tag: Tag, start: number) {
    this.name = tag.name;
    this.start = start;
    this.#tag = tag;
  }

  attribute(name: string): string | undefined {
    const value = this.#tag.attributes?.[name];
    return value && unescapeXml(value);
  }
}

/** What the reader has use for: all of an element, its text alone, its start tag alone, or nothing. */
export type Use = "all" | "text" | "tag" | "nothing";

export interface BulkOptions<Element extends BulkElement> {
  readonly maxDepth: number;
  /** Only an element of which the text alone is used has any. */
  readonly useOf: (name: string, parent: string) => Use;
  /** For a source whose text is not decoded yet. */
  readonly decode?: (part: string) => string;
  readonly Element: new (tag: Tag, start: number) => Element;
}

export function parseBulk<Element extends BulkElement>(source: XmlSource, options: BulkOptions<Element>): Element {
  const { text } = source;
  const { maxDepth, useOf, Element, decode = String } = options;
  const tags = new Map<string, Tag>();
  const roots: Element[] = [];
  const open: Element[] = [];
  /** How many elements are open, from the outermost whose children are not used. */
  let hidden = 0;
  let textual: Element | undefined;

  const visitor: Visitor = {
    open(name, start, end) {
      if (hidden > 0) return void hidden++;
      const parent = open[open.length - 1];
      const use = parent ? useOf(name, parent.name) : "all";
      if (use !== "all") hidden = 1;
      if (use === "nothing") return;
      const key = use === "text" ? name : text.slice(start + 1, text[end - 2] === "/" ? end - 2 : end - 1);
      let tag = tags.get(key);
      if (!tag)
        tags.set(
          key,
          (tag = { name: decode(name), markup: decode(key.slice(name.length)), start, attributes: undefined }),
        );
      const element = new Element(tag, start);
      (parent?.children ?? roots).push(element);
      if (use === "all") open.push(element);
      else if (use === "text") textual = element;
    },
    close() {
      if (hidden === 0) open.pop();
      else if (--hidden === 0) textual = undefined;
    },
    text(start, end, isCdata) {
      if (!textual) return;
      const part = decode(text.slice(start, end));
      textual.text += isCdata ? part : unescapeXml(part);
    },
  };
  new Scanner(text, visitor, { source, maxDepth, offsetOf: (index) => index }).scan();
  const root = onlyRoot(source, roots);
  readAttributes(source, [...tags.values()]);
  return root;
}

const PARSER_OPTIONS = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  attributeValueProcessor: () => undefined,
  trimValues: false,
  processEntities: false,
  jPath: false,
};

/** Also matches inside a value, so the library has the last word. */
const REPEATED_ATTRIBUTE = /\s([\w:-]+=)["'](?=[^]*?\s\1)/;

function readAttributes(source: XmlSource, tags: readonly Tag[]): void {
  // The library refuses some names of tags, such as "constructor", and has no need of them.
  const xmlOf = ({ markup }: Tag): string => `<t${markup}/>`;
  const parse = (xml: string) => new XMLParser(PARSER_OPTIONS).parse(xml) as { ":@"?: Record<string, string> }[];
  for (const tag of tags) {
    const result = REPEATED_ATTRIBUTE.test(tag.markup) ? XMLValidator.validate(xmlOf(tag)) : true;
    if (result !== true && result.err.msg.endsWith("is repeated."))
      throw new XmlError(source, tag.start, result.err.msg);
  }
  try {
    // A copy takes one byte a character, which a slice of text with any wide character does not.
    const nodes = parse(Buffer.from(tags.map(xmlOf).join("")).toString());
    tags.forEach((tag, index) => (tag.attributes = nodes[index]![":@"]));
  } catch (cause) {
    // All that is left for it to refuse is a name such as "__proto__", which it quotes.
    const { message } = cause as Error;
    const name = /"(\w+)"/.exec(message)?.[1] ?? "";
    const culprit = tags.find(({ markup }) => new RegExp(`\\s${name}\\s*=`).test(markup));
    throw new XmlError(source, culprit?.start ?? 0, message, { cause });
  }
}
