import { unescapeXml } from "./entities.js";
import { XmlError } from "./error.js";
import { DEFAULT_LIMITS } from "./limits.js";
import { Scanner, type Visitor } from "./scanner.js";
import type { XmlSource } from "./source.js";
import { attributesAt } from "./tags.js";
import { textOffset, type TextRun, type XmlElement } from "./tree.js";

interface OpenElement extends XmlElement {
  children: XmlElement[];
  text: string;
  textRuns: TextRun[];
  contentEnd: number;
  end: number;
}

/** The root element, as a tree in which every element, attribute and text has its place. */
export function parseXml(source: XmlSource): XmlElement {
  return onlyRoot(source, parseFragments(source));
}

export function onlyRoot<Root extends { name: string; start: number }>(source: XmlSource, roots: Root[]): Root {
  const [root, second] = roots;
  if (!root) throw new XmlError(source, 0, "The file is empty: it has no element.");
  if (second) throw new XmlError(source, second.start, `<${second.name}> follows the root element. Move it inside.`);
  return root;
}

/**
 * The outermost elements, however many there are.
 * @param holder An element of the source whose text is to be read, as a document of its own.
 */
export function parseFragments(source: XmlSource, { holder }: { holder?: XmlElement | undefined } = {}): XmlElement[] {
  const { text } = holder ?? source;
  const offsetOf = holder ? (index: number) => textOffset(holder, index) : (index: number) => index;
  const roots: XmlElement[] = [];
  const open: OpenElement[] = [];

  const append = (part: string, index: number): void => {
    const element = open[open.length - 1]!;
    element.textRuns.push({ index: element.text.length, offset: offsetOf(index) });
    element.text += part;
  };
  const visitor: Visitor = {
    open(name, start, end) {
      const contentStart = offsetOf(end);
      const element: OpenElement = {
        name,
        attributes: attributesAt(text, start + 1 + name.length, offsetOf),
        children: [],
        text: "",
        textRuns: [],
        start: offsetOf(start),
        contentStart,
        contentEnd: contentStart,
        end: contentStart,
      };
      (open[open.length - 1]?.children ?? roots).push(element);
      open.push(element);
    },
    close(start, end) {
      const element = open.pop()!;
      element.contentEnd = offsetOf(start);
      element.end = offsetOf(end);
    },
    text(start, end, isCdata) {
      const part = text.slice(start, end);
      if (isCdata || !part.includes("&")) return append(part, start);
      for (const piece of part.matchAll(/&[^;]*;|[^&]+/g)) append(unescapeXml(piece[0]), start + piece.index);
    },
  };
  new Scanner(text, visitor, { source, offsetOf, maxDepth: DEFAULT_LIMITS.maxDepth }).scan();
  return roots;
}
