import { XMLValidator } from "fast-xml-parser";
import { GeneratorError } from "../errors.js";
import { MAX_DEPTH } from "../limits.js";

/*
 * Two thirds of a GIR file are prose, indentation and source positions, over which the XML library spends most of its
 * time and memory. So one quick pass checks the file and takes those out first.
 */

/** A well-formed file, cut down to its tags. */
export interface Outline {
  /** The content of an element that has text is the index of that text. */
  readonly xml: string;
  readonly texts: readonly string[];
  /** Where the root and each of its children start in the file. */
  readonly offsets: readonly number[];
}

const NAME = String.raw`[A-Za-z_:\u00C0-\uFFFD][\w:.\u00B7-\uFFFD-]*`;
const ATTRIBUTE = String.raw`\s+${NAME}\s*=\s*(?:"[^"<]*"|'[^'<]*')`;
const START_TAG = new RegExp(String.raw`<(${NAME})(?:${ATTRIBUTE}){0,1000}\s*/?>`, "y");
/** Also matches inside a value, so the XML library has the last word. */
const REPEATED_ATTRIBUTE = /\s([\w:-]+=)["'](?=[^]*?\s\1)/;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const STRAY_AMPERSAND = /&(?!(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);)/;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The only elements whose text is read. Their attributes are not. */
const PROSE = new Set(["doc", "doc-deprecated"]);
/** Whether the model has no use for what is inside an element. A class struct repeats each virtual method. */
const isUnread = (tag: string, parent: string | undefined): boolean =>
  tag === "function-macro" || (tag === "callback" && parent === "field");
/** The XML library refuses these tags for fear of prototype pollution, so it gets them with a prefix. */
const REFUSED_TAG = /^(constructor|prototype|__proto__)$/;
export const TAG_PREFIX = "-";

/** Only the five predefined entities and character references are ever expanded. */
export function unescape(text: string): string {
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

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** What the XML library has to say about the tag at the start of `text`. */
function faultInTag(text: string): string {
  const tag = text.slice(0, 2000).split(/(?!^)</, 1)[0] ?? "";
  const result = XMLValidator.validate(tag);
  const isAboutTag = result !== true && !/^(Unclosed|Invalid '\[)/.test(result.err.msg);
  return isAboutTag ? result.err.msg : `${JSON.stringify(tag.split("\n", 1)[0]?.slice(0, 60))} is not a valid tag`;
}

export function outline(text: string, file: string): Outline {
  const [parts, texts, offsets] = [[] as string[], [] as string[], [] as number[]];
  const open: { readonly tag: string; readonly offset: number }[] = [];
  /** The depth of the open element whose children are left out, or else 0. */
  let closedDepth = 0;
  /** The text so far, while that is one of the {@link PROSE} elements. */
  let prose: string | undefined;

  function fail(cause: string, offset: number): never {
    throw new GeneratorError(cause, { file, line: lineAt(text, offset) });
  }
  function cutOff(inside: string): never {
    fail(`the XML is cut off: the file ends inside ${inside}`, text.trimEnd().length);
  }
  const innermost = (): string => `<${open.at(-1)?.tag}> of line ${lineAt(text, open.at(-1)?.offset ?? 0)}`;
  function endOf(terminator: string, what: string, start: number): number {
    const at = text.indexOf(terminator, start);
    return at === -1 ? cutOff(`the ${what} of line ${lineAt(text, start)}`) : at + terminator.length;
  }
  function checkEntities(part: string, offset: number): void {
    const at = part.includes("&") ? part.search(STRAY_AMPERSAND) : -1;
    if (at === -1) return;
    const entity = /^&[\w.:-]{1,40};/.exec(part.slice(at))?.[0];
    const cause = entity ? `the entity ${entity} is not expanded` : 'a "&" must be written as "&amp;"';
    fail(`broken XML: ${cause}`, offset + at);
  }
  function badTag(at: number): never {
    if (!text.includes(">", at)) cutOff("a tag");
    fail(`broken XML: ${faultInTag(text.slice(at))}`, at);
  }

  function readCharacters(start: number, end: number): void {
    const characters = text.slice(start, end);
    if (open.length === 0 && characters.trim()) {
      const cause = offsets.length
        ? "broken XML: text follows the root element"
        : "this is not a GIR file: it is not XML";
      fail(cause, start + characters.search(/\S/));
    }
    if (end === text.length && open.length > 0) cutOff(innermost());
    checkEntities(characters, start);
    if (prose !== undefined) prose += unescape(characters);
  }
  function readStartTag(at: number): number {
    const { 0: markup, 1: tag = "" } = matchAt(START_TAG, text, at) ?? badTag(at);
    const isEmpty = markup.endsWith("/>");
    checkEntities(markup, at);
    if (REPEATED_ATTRIBUTE.test(markup) && faultInTag(markup).endsWith("is repeated.")) badTag(at);
    if (open.length === 0 && offsets.length) fail(`broken XML: <${tag}> follows the root element`, at);
    if (open.length >= MAX_DEPTH) fail(`elements are nested more than ${MAX_DEPTH} deep`, at);
    if (!closedDepth && open.length < 2) offsets.push(at);
    const parent = open.at(-1)?.tag;
    if (!isEmpty) open.push({ tag, offset: at });
    if (closedDepth || (tag === "source-position" && isEmpty && open.length > 1)) return at + markup.length;
    if (!isEmpty && PROSE.has(tag)) prose = "";
    if (!isEmpty && (prose === "" || isUnread(tag, parent))) closedDepth = open.length;
    parts.push(prose === "" ? `<${tag}>` : REFUSED_TAG.test(tag) ? `<${TAG_PREFIX}${markup.slice(1)}` : markup);
    return at + markup.length;
  }
  function readEndTag(at: number): number {
    const { 0: markup, 1: tag = "" } = matchAt(END_TAG, text, at) ?? badTag(at);
    if (open.at(-1)?.tag !== tag) {
      fail(`broken XML: </${tag}> ${open.length ? `comes before the end of ${innermost()}` : "closes nothing"}`, at);
    }
    if (closedDepth === open.length) {
      if (prose !== undefined) parts.push(String(texts.push(prose) - 1));
      closedDepth = 0;
      prose = undefined;
    }
    open.pop();
    if (!closedDepth) parts.push(REFUSED_TAG.test(tag) ? `</${TAG_PREFIX}${tag}>` : markup);
    return at + markup.length;
  }
  function readMarkup(at: number): number {
    const second = text[at + 1];
    if (second === "/") return readEndTag(at);
    if (second === "?") return endOf("?>", "declaration", at);
    if (second !== "!") return readStartTag(at);
    if (text.startsWith("<!--", at)) return endOf("-->", "comment", at + 4);
    if (/^<!(DOCTYPE|ENTITY)/i.test(text.slice(at, at + 9))) {
      fail("a DOCTYPE is not allowed in a GIR file: entities are never expanded", at);
    }
    const end = text.startsWith("<![CDATA[", at) ? endOf("]]>", "CDATA section", at) : badTag(at);
    if (prose !== undefined) prose += text.slice(at + "<![CDATA[".length, end - "]]>".length);
    return end;
  }

  for (let at = 0; at < text.length;) {
    const next = text.indexOf("<", at);
    if (next !== at) readCharacters(at, next === -1 ? text.length : next);
    at = next === -1 ? text.length : readMarkup(next);
  }
  if (open.length) cutOff(innermost());
  if (offsets.length === 0) fail(text.trim() ? "this is not a GIR file: it has no element" : "the file is empty", 0);
  return { xml: parts.join(""), texts, offsets };
}
