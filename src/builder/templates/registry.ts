import { attributeNode, walk, type UiAttribute } from "../../markup/tree.js";
import { errorAt } from "../../markup/ui-error.js";
import { ancestryOf } from "../types/libraries.js";
import type { UiFile } from "../ui-file.js";
import { templateIds } from "../types/live-types.js";
import { classesById } from "../../markup/summary.js";

export interface RegisteredTemplate {
  readonly file: UiFile;
  /** Does what must precede the first instance, once. Throws a `UiError` if there can be none. */
  prepare(): void;
}

const templates = new Map<string, RegisteredTemplate>();

export function addTemplate(className: string, template: RegisteredTemplate): void {
  templates.set(className, template);
  templateIds.set(className, (id) => classesById(template.file.document.root).get(id));
}

/** Finds the faults of the templates that a file uses before anything is built, when they can still be thrown. */
export function prepareTemplatesOf(classNames: readonly string[]): void {
  if (templates.size === 0) return;
  for (const name of classNames) for (const ancestor of ancestryOf(name)) templates.get(ancestor)?.prepare();
}

/** Throws if building the template of `className` would build another instance of it. GTK sees only the direct case. */
export function refuseRecursion(className: string, file: UiFile): void {
  const cleared = new Set<string>();
  const pathFrom = (name: string): string[] | undefined => {
    if (cleared.has(name)) return undefined;
    cleared.add(name);
    const ancestry = ancestryOf(name);
    if (ancestry.includes(className)) return [name];
    for (const ancestor of ancestry) {
      for (const { value } of builtClasses(templates.get(ancestor)?.file)) {
        const rest = pathFrom(value);
        if (rest) return [name, ...rest];
      }
    }
    return undefined;
  };

  // Most templates are on no such path, and need not be parsed.
  const mayLeadBack = (name: string): boolean => ancestryOf(name).some((one) => templates.has(one));
  if (!file.summary.types.some(mayLeadBack)) return;
  for (const { value, valueStart } of builtClasses(file)) {
    const path = pathFrom(value);
    if (!path) continue;
    const message = `The template of ${className} contains itself: ${[className, ...path].join(" > ")}.`;
    throw errorAt(file.source, valueStart, `${message} Each instance would need another: add that child from code.`);
  }
}

/** The `class` of each `<object>`. Those of list item templates are built later, and only for the items there are. */
function builtClasses(file: UiFile | undefined): UiAttribute[] {
  const classes: UiAttribute[] = [];
  if (!file) return classes;
  walk(file.document.root, (element) => {
    const node = element.name === "object" ? attributeNode(element, "class") : undefined;
    if (node) classes.push(node);
  });
  return classes;
}
