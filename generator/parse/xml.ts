import { XMLParser, XMLValidator } from "fast-xml-parser";
import { GeneratorError } from "../errors.js";
import { MAX_DEPTH } from "../limits.js";

/** fast-xml-parser's ordered form: the tag is the key of the children, and `:@` holds the attributes. */
interface RawNode {
  readonly [tag: string]: readonly RawNode[] | string | Record<string, string> | undefined;
  readonly ":@"?: Record<string, string>;
  readonly "#text"?: string;
}

const POSITION = XMLParser.getMetaDataSymbol() as symbol;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
/** The parser refuses a tag of this name, for fear of prototype pollution. */
const CONSTRUCTOR = "gir:constructor";

function unescape(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, number?: string) => {
    if (name) return ENTITIES[name] ?? whole;
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

/** An XML element. Only the five predefined entities and character references are ever expanded. */
export class Element {
  readonly tag: string;
  readonly #node: RawNode;
  readonly #content: readonly RawNode[];
  #children: readonly Element[] | undefined;

  constructor(node: RawNode) {
    const key = Object.keys(node)[0] ?? "";
    const content = node[key];
    this.tag = key === CONSTRUCTOR ? "constructor" : key;
    this.#node = node;
    this.#content = Array.isArray(content) ? content : [];
  }

  /** Where it starts in the file's text. */
  get offset(): number {
    return (Reflect.get(this.#node, POSITION) as { startIndex?: number } | undefined)?.startIndex ?? 0;
  }

  get children(): readonly Element[] {
    return (this.#children ??= this.#content
      .filter((node) => !("#text" in node || "#cdata" in node))
      .map((node) => new Element(node)));
  }

  get text(): string {
    const textOf = (node: RawNode): string =>
      "#cdata" in node ? ((node["#cdata"] as RawNode[])[0]?.["#text"] ?? "") : unescape(node["#text"] ?? "");
    return this.#content.map(textOf).join("");
  }

  attribute(name: string): string | undefined {
    const value = this.#node[":@"]?.[name];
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

/** Each comment, CDATA section, declaration and tag of well-formed XML. */
const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<(?:[^>"']|"[^"]*"|'[^']*')*>/g;

/** The parser gives up on deep nesting without saying where. */
function offsetOfExcessDepth(text: string): number | undefined {
  let depth = 0;
  for (const { 0: markup, index } of text.matchAll(MARKUP)) {
    if (markup.startsWith("</")) depth--;
    else if (/^<[^!?]/.test(markup) && !markup.endsWith("/>") && ++depth > MAX_DEPTH) return index;
  }
  return undefined;
}

function refuseMalformed(text: string, file: string): void {
  const fail = (cause: string, offset: number): never => {
    throw new GeneratorError(cause, { file, line: lineAt(text, offset) });
  };
  const start = text.search(/\S/);
  if (start === -1) fail("the file is empty", 0);
  if (text[start] !== "<") fail("this is not a GIR file: it is not XML", start);
  const root = text.indexOf("<repository");
  const doctype = text.slice(0, root === -1 ? undefined : root).search(/<!(DOCTYPE|ENTITY)/);
  if (doctype !== -1) fail("a DOCTYPE is not allowed in a GIR file: entities are never expanded", doctype);
  const result = XMLValidator.validate(text);
  if (result === true) return;
  if (root !== -1 && !text.includes("</repository")) {
    fail("the XML is cut off: the file ends before </repository>", text.trimEnd().length);
  }
  throw new GeneratorError(`broken XML: ${result.err.msg}`, { file, line: result.err.line });
}

/** The root element of a file's text. */
export function parseXml(text: string, file: string): Element {
  refuseMalformed(text, file);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    ignoreDeclaration: true,
    ignorePiTags: true,
    cdataPropName: "#cdata",
    trimValues: false,
    parseTagValue: false,
    processEntities: false,
    jPath: false,
    captureMetaData: true,
    maxNestedTags: MAX_DEPTH - 1,
    transformTagName: (tag) => (tag.startsWith("constructor") ? `gir:${tag}` : tag),
  });
  let root: Element | undefined;
  try {
    root = new Element({ document: parser.parse(text) as RawNode[] }).children[0];
  } catch (error) {
    const { message } = error as Error;
    const offset = /nested/.test(message) ? offsetOfExcessDepth(text) : undefined;
    if (offset === undefined) throw new GeneratorError(`broken XML: ${message}`, { file, line: 1 });
    throw new GeneratorError(`elements are nested more than ${MAX_DEPTH} deep`, { file, line: lineAt(text, offset) });
  }
  if (!root) throw new GeneratorError("this is not a GIR file: it has no element", { file, line: 1 });
  return root;
}
