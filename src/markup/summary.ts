import type { UiSummary } from "./companion.js";
import { holdsEmbeddedUi, parseEmbeddedUi } from "./parse.js";
import { attribute, childrenNamed, dashed, walk, type UiDocument, type UiElement } from "./tree.js";

const HAS_ID = new Set(["object", "menu", "section", "submenu", "link"]);

/** The attribute that names a type, for each element that has one. */
const TYPE_ATTRIBUTES = new Map([
  ["object", "class"],
  ["template", "parent"],
  ["lookup", "type"],
  ["closure", "type"],
  ["constant", "type"],
]);

/** Lists what a file names. It needs no knowledge of types, and throws only for a malformed list item template. */
export function summarizeUi({ source, root }: UiDocument): UiSummary {
  const ids = new Set<string>();
  const types = new Set<string>();
  const handlers = new Set<string>();
  const closures = new Set<string>();
  const add = (names: Set<string>, name: string | undefined): unknown => name && names.add(name);

  const collect = (from: UiElement): void =>
    walk(from, (element, parent) => {
      const typeAttribute = TYPE_ATTRIBUTES.get(element.name);
      if (typeAttribute) add(types, attribute(element, typeAttribute));
      if (from === root && HAS_ID.has(element.name)) add(ids, attribute(element, "id"));
      if (element.name === "signal") add(handlers, attribute(element, "handler"));
      else if (element.name === "closure") add(closures, attribute(element, "function"));
      else if (element.name === "template" && from !== root) add(types, attribute(element, "class"));
      else if (element.name === "column") add(types, attribute(element, "type"));
      else if (element.name === "property") add(types, typeNamedBy(element));
      if (holdsEmbeddedUi(element, parent)) collect(parseEmbeddedUi(source, element).root);
    });
  collect(root);

  const domain = attribute(root, "domain");
  const template = templateOf(root);
  if (template) types.delete(template.class);
  return {
    ...(domain && { domain }),
    ...(template && { template }),
    ids: [...ids],
    types: [...types],
    handlers: [...handlers],
    closures: [...closures],
  };
}

export function templateOf(root: UiElement): UiSummary["template"] {
  const [element] = childrenNamed(root, "template");
  const name = element && attribute(element, "class");
  if (!name) return undefined;
  const parent = attribute(element, "parent");
  return parent ? { class: name, parent } : { class: name };
}

/** The properties of GTK, GIO and libadwaita whose value is a GType. */
export function typeNamedBy(property: UiElement): string | undefined {
  const name = dashed(attribute(property, "name") ?? "");
  return name === "item-type" || name === "enum-type" ? property.text.trim() : undefined;
}

/** The class of each object that has an id. */
export function classesById(root: UiElement): Map<string, string> {
  const classes = new Map<string, string>();
  walk(root, (element) => {
    const [id, name] = [attribute(element, "id"), attribute(element, "class")];
    if (element.name === "object" && id !== undefined && name !== undefined) classes.set(id, name);
  });
  return classes;
}
