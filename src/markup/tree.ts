import { attribute, type XmlAttribute, type XmlElement } from "../xml/tree.js";
import type { UiSource } from "./source.js";

export { attribute, attributeNode, childrenNamed, textOffset, walk } from "../xml/tree.js";

export type UiAttribute = XmlAttribute;
export type UiElement = XmlElement;

export interface UiDocument {
  readonly source: UiSource;
  /** The `<interface>` element. */
  readonly root: UiElement;
}

/** GObject takes `margin_top` for `margin-top`, in the names of properties and signals. */
export function dashed(name: string): string {
  return name.includes("_") ? name.replaceAll("_", "-") : name;
}

/** False for an `<object>` that only describes one that its parent or its constructor makes. */
export function isBuiltFromClass(object: UiElement, parent: UiElement | undefined): boolean {
  const internal = parent?.name === "child" && attribute(parent, "internal-child") !== undefined;
  return !internal && attribute(object, "constructor") === undefined;
}
