import { attributeNode, faultAt, walk, type UiDocument, type UiFault } from "../../src/markup/index.js";
import type { App } from "./app/app.js";
import type { AppTemplate } from "./app/templates.js";
import type { FileTypes } from "./types/file-types.js";

/** Finds where a template contains itself by way of others, which no single file shows. */
export function templateRings({ source, root }: UiDocument, own: AppTemplate, app: App, types: FileTypes): UiFault[] {
  /** The classes from `name` back to the file's own. */
  const wayBack = (name: string, seen: Set<string>): string[] | undefined => {
    if (name === own.name) return [name];
    if (seen.has(name) || types.bindings.entry(name)) return undefined;
    seen.add(name);
    const parent = types.lineage(name)[0]?.parent;
    for (const next of [...(app.template(name, own.path)?.contains ?? []), ...(parent ? [parent] : [])]) {
      const rest = wayBack(next, seen);
      if (rest) return [name, ...rest];
    }
    return undefined;
  };

  const faults: UiFault[] = [];
  walk(root, (element) => {
    const node = element.name === "object" ? attributeNode(element, "class") : undefined;
    const way = node && wayBack(node.value, new Set());
    // The checker has reported the template's own class and its subclasses.
    if (!way || types.lineage(node.value).some(({ name }) => name === own.name)) return;
    const message = `The template of ${own.name} contains itself: ${[own.name, ...way].join(" > ")}.`;
    faults.push(faultAt(source, node.valueStart, `${message} Add one of these children from code.`));
  });
  return faults;
}
