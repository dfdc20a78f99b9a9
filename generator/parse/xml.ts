import { BulkElement, parseBulk, type Use } from "../../src/xml/bulk.js";
import { decodePart, decodeXml, undecodedXml } from "../../src/xml/decode.js";
import { XmlError } from "../../src/xml/error.js";
import type { XmlSource } from "../../src/xml/source.js";
import { GeneratorError } from "../errors.js";
import { MAX_DEPTH, MAX_FILE_BYTES } from "../limits.js";

export class Element extends BulkElement {
  declare readonly children: Element[];

  get tag(): string {
    return this.name;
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
    for (const child of this.children) if (child.name === tag) return child;
    return undefined;
  }

  all(...tags: string[]): Element[] {
    return this.children.filter((child) => tags.includes(child.name));
  }
}

export interface Document {
  readonly root: Element;
  readonly lineOf: (element: Element) => number;
}

/** Two thirds of a GIR file are prose, source positions and class structs that repeat each virtual method. */
function useOf(tag: string, parent: string): Use {
  if (tag === "doc" || tag === "doc-deprecated") return "text";
  if (tag === "source-position") return "nothing";
  return tag === "function-macro" || (tag === "callback" && parent === "field") ? "tag" : "all";
}

/** The generator's messages go on from their place in lower case. */
function causeOf({ reason }: XmlError): string {
  if (reason.startsWith("This is not XML")) return "this is not a GIR file: it is not XML";
  if (reason.startsWith("The file is")) return reason.replace("The file is cut", "the XML is cut").replace(/^T/, "t");
  return `broken XML: ${reason}`;
}

function documentOf(source: XmlSource, decode: (part: string) => string = String): Document {
  const root = parseBulk(source, { maxDepth: MAX_DEPTH, useOf, Element, decode });
  // Those that are asked for stand at the top, so the lines of the whole file are not worth an index.
  return { root, lineOf: ({ start }) => source.text.slice(0, start).split("\n").length };
}

/** Undefined for a file that is not plain UTF-8, or has a fault, whose message needs the decoded text. */
function readQuickly(bytes: Uint8Array, file: string): Document | undefined {
  try {
    const source = bytes.length <= MAX_FILE_BYTES ? undecodedXml(bytes, file) : undefined;
    return source && documentOf(source, decodePart);
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

export function readElements(bytes: Uint8Array, file: string): Document {
  try {
    // A stray byte in a comment of the library's C source must not cost the whole namespace.
    return readQuickly(bytes, file) ?? documentOf(decodeXml(bytes, file, { maxBytes: MAX_FILE_BYTES, lenient: true }));
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new GeneratorError(causeOf(error), { file, line: error.fault.line });
  }
}
