import { XMLParser } from "fast-xml-parser";
import { GeneratorError } from "../errors.js";
import { lineAt, outline, TAG_PREFIX, unescape } from "./outline.js";

/** fast-xml-parser's ordered form: the tag is the key of the children, and `:@` holds the attributes. */
interface RawNode {
  readonly [tag: string]: readonly RawNode[] | string | Record<string, string> | undefined;
  readonly ":@"?: Record<string, string>;
  readonly "#text"?: string;
}

export class Element {
  readonly tag: string;
  readonly children: readonly Element[];
  /** Only documentation has any. */
  readonly text: string;
  readonly #attributes: Readonly<Record<string, string>> | undefined;

  constructor(node: RawNode, texts: readonly string[]) {
    const key = Object.keys(node)[0] ?? "";
    const content = node[key] as readonly RawNode[];
    const index = content[0]?.["#text"];
    this.tag = key.startsWith(TAG_PREFIX) ? key.slice(TAG_PREFIX.length) : key;
    this.children = index === undefined ? content.map((child) => new Element(child, texts)) : [];
    this.text = index === undefined ? "" : (texts[Number(index)] ?? "");
    this.#attributes = node[":@"];
  }

  attribute(name: string): string | undefined {
    const value = this.#attributes?.[name];
    return value && unescape(value);
  }

  flag(name: string, otherwise = false): boolean {
    const value = this.attribute(name);
    return value === undefined ? otherwise : value !== "0";
  }

  number(name: string): number | undefined {
    const value = this.attribute(name);
    return value === undefined ? undefined : Number(value);
  }

  child(tag: string): Element | undefined {
    return this.children.find((child) => child.tag === tag);
  }

  all(...tags: string[]): Element[] {
    return this.children.filter((child) => tags.includes(child.tag));
  }
}

export interface Document {
  readonly root: Element;
  /** The line on which the root or one of its children starts. */
  readonly lineOf: (element: Element) => number;
}

export function parseXml(text: string, file: string): Document {
  const { xml, texts, offsets } = outline(text, file);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    attributeValueProcessor: () => undefined,
    trimValues: false,
    parseTagValue: false,
    processEntities: false,
    jPath: false,
  });
  let nodes: [RawNode];
  try {
    nodes = parser.parse(xml) as [RawNode];
  } catch (error) {
    // All that is left for it to refuse is a name such as `prototype`, which it quotes.
    const { message } = error as Error;
    const offset = text.search(new RegExp(`[<\\s]${/"(\w+)"/.exec(message)?.[1] ?? ""}(\\s*=|[\\s/]*>)`));
    throw new GeneratorError(`broken XML: ${message}`, { file, line: lineAt(text, offset + 1) });
  }
  const root = new Element(nodes[0], texts);
  return { root, lineOf: (element) => lineAt(text, offsets[root.children.indexOf(element) + 1] ?? 0) };
}
