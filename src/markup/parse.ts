import { parseFragments } from "../xml/parse.js";
import type { UiSource } from "./source.js";
import { attribute, textOffset, type UiDocument, type UiElement } from "./tree.js";
import { errorAt, withUiErrors } from "./ui-error.js";

/** Throws a `UiError` unless the text is well formed and its root is `<interface>`. */
export function parseUi(source: UiSource): UiDocument {
  return parseText(source, undefined, "The file is empty.");
}

/** Whether a child of this object is the template of a `GtkBuilderListItemFactory`: a whole file, given as text. */
export function holdsEmbeddedUi(element: UiElement, object: UiElement | undefined): boolean {
  return (
    element.name === "property" &&
    attribute(element, "name") === "bytes" &&
    object !== undefined &&
    attribute(object, "class") === "GtkBuilderListItemFactory"
  );
}

/** Parses the text of an element as a document of its own. Its offsets are those of the outer file. */
export function parseEmbeddedUi(source: UiSource, holder: UiElement): UiDocument {
  return parseText(source, holder, "The list item template is empty.");
}

function parseText(source: UiSource, holder: UiElement | undefined, empty: string): UiDocument {
  const fail = (offset: number, message: string): never => {
    throw errorAt(source, offset, message);
  };
  const roots = withUiErrors(() => parseFragments(source, { holder }));
  const [root] = roots;
  if (!root) return fail(holder ? textOffset(holder, 0) : 0, `${empty} It needs an <interface> element.`);
  for (const { name, start } of roots) {
    if (name !== "interface") fail(start, `The root element must be <interface>, not <${name}>.${rootAdvice(name)}`);
  }
  // GTK reads several <interface> elements in a row as one.
  return { source, root: roots.length > 1 ? { ...root, children: roots.flatMap(({ children }) => children) } : root };
}

function rootAdvice(name: string): string {
  if (["object", "template", "menu", "requires"].includes(name)) return " Put it inside <interface>...</interface>.";
  if (name === "glade-interface") return " This is a libglade file for GTK 2, which GtkBuilder cannot read.";
  if (name === "ui") return " This is a file for Qt Designer or GTK 2's GtkUIManager, not for GtkBuilder.";
  return "";
}
