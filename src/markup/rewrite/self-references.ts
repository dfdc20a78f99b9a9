/*
 * Before 4.14, GTK reads freed memory when an object dies that is both the `this` of a binding and named by its id in
 * it, unless the object's weak references run in the order they were added. Freeing a wrapper changes that order.
 * So such a binding is rewritten to reach the object as `this`, which means the same.
 */
import { holdsEmbeddedUi, parseEmbeddedUi } from "../parse.js";
import { attribute, childrenNamed, isBuiltFromClass, walk, type UiDocument, type UiElement } from "../tree.js";
import type { Edit } from "./edits.js";

/** The closure function that returns its `this`. */
export const THIS_FUNCTION = "girder-this";

export function hasUnsafeBindings(xml: string, gtkVersion: () => string | undefined): boolean {
  return xml.includes("binding") && /(<|&lt;)binding\b/.test(xml) && Number(gtkVersion()?.split(".")[1]) < 14;
}

export function selfReferenceEdits({ source, root }: UiDocument): Edit[] {
  const edits: Edit[] = [];
  const classes = new Map<string | undefined, string | undefined>();
  const bindings: [binding: UiElement, owner: UiElement][] = [];
  walk(root, (element, parent) => {
    if (holdsEmbeddedUi(element, parent)) edits.push(...selfReferenceEdits(parseEmbeddedUi(source, element)));
    else if (element.name === "binding") bindings.push([element, parent!]);
    else if (element.name === "template" || (element.name === "object" && isBuiltFromClass(element, parent))) {
      classes.set(attribute(element, element.name === "object" ? "id" : "class"), attribute(element, "class"));
    }
  });

  const [template] = childrenNamed(root, "template");
  for (const [binding, owner] of bindings) {
    const id = attribute(binding, "object") ?? (template ? attribute(template, "class") : attribute(owner, "id"));
    const type = id === undefined ? undefined : classes.get(id);
    if (type === undefined) continue;
    const namesSelf = ({ name, text, children }: UiElement): boolean =>
      (name === "lookup" || name === "constant") && children.length === 0 && text.trim() === id;
    walk(binding, (element, parent) => {
      if (!namesSelf(element) || (element.name === "constant" && attribute(element, "type") === "gchararray")) return;
      const lookup = [element, parent!].find(({ name }) => name === "lookup");
      if (lookup) edits.push(...lookUpInThis(lookup, type));
      else if (parent!.name === "closure") edits.push(passThis(element, type, source.text[element.start] !== "<"));
    });
  }
  return edits;
}

/** A `<lookup>` with a type and no content looks in `this`. */
function lookUpInThis(lookup: UiElement, type: string): Edit[] {
  const { start } = lookup.attributes[0]!;
  const emptied = { start: lookup.contentStart, end: lookup.contentEnd, text: "" };
  return attribute(lookup, "type") ? [emptied] : [{ start, end: start, text: `type='${type}' ` }, emptied];
}

function passThis({ start, end }: UiElement, type: string, escaped: boolean): Edit {
  const tag = `closure type='${type}' function='${THIS_FUNCTION}'/`;
  return { start, end, text: escaped ? `&lt;${tag}&gt;` : `<${tag}>` };
}
