import type { GirType, Info, Unknown } from "./model.js";
import type { Element } from "./xml.js";

/** Elements that describe their parent, and may appear anywhere. */
const ANNOTATIONS = new Set([
  "doc",
  "doc-deprecated",
  "doc-version",
  "doc-stability",
  "docsection",
  "source-position",
  "attribute",
]);

/** An element's children, without its documentation. */
export function contentOf(element: Element): Element[] {
  return element.children.filter((child) => !ANNOTATIONS.has(child.tag));
}

export function parseInfo(element: Element): Info {
  const since = element.attribute("deprecated-version");
  const doc = element.child("doc-deprecated")?.text;
  return {
    name: element.attribute("name") ?? element.attribute("glib:name") ?? "",
    doc: element.child("doc")?.text,
    version: element.attribute("version"),
    deprecated: element.flag("deprecated") || since || doc ? { since, doc } : undefined,
    introspectable: element.flag("introspectable", true),
  };
}

export function parseUnknown(element: Element): Unknown {
  return { ...parseInfo(element), kind: "unknown", tag: element.tag };
}

function parseTypeElement(element: Element | undefined): GirType {
  if (element?.tag !== "type" && element?.tag !== "array") return { kind: "other", tag: element?.tag };
  const name = element.attribute("name");
  const cType = element.attribute("c:type");
  if (element.tag === "type") return { kind: "type", name, cType, of: contentOf(element).map(parseTypeElement) };
  const length = element.number("length");
  const fixedSize = element.number("fixed-size");
  const zeroTerminated = element.flag("zero-terminated", !name && length === undefined && fixedSize === undefined);
  return { kind: "array", name, cType, element: parseTypeOf(element), length, fixedSize, zeroTerminated };
}

/** The type of a parameter, property, field, constant, alias or array. */
export function parseTypeOf(element: Element): GirType {
  return parseTypeElement(contentOf(element)[0]);
}
