import type { XmlAttribute, XmlElement } from "../xml/tree.js";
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
