import { attributeNode, type UiElement } from "../tree.js";
import type { Report } from "./report.js";
import { didYouMean, oneOf, quote } from "./suggest.js";

/** The attributes that an element takes. GTK refuses any other. */
export interface Attributes {
  readonly required?: readonly string[];
  readonly optional?: readonly string[];
}

const BOOLEAN_ATTRIBUTES = new Set(["translatable", "after", "swapped", "default", "enabled", "initial"]);

/** What GTK reads as a boolean, in any case. */
export function parseBoolean(text: string): boolean | undefined {
  if (/^(true|yes|t|y|1)$/i.test(text)) return true;
  return /^(false|no|f|n|0)$/i.test(text) ? false : undefined;
}

export function checkAttributes(report: Report, element: UiElement, shape: Attributes): void {
  const { required = [], optional = [] } = shape;
  let misspelt = false;
  for (const node of element.attributes) {
    const { name, value } = node;
    if (!required.includes(name) && !optional.includes(name)) {
      const known = [...required, ...optional];
      const guess = didYouMean(name, known);
      misspelt ||= guess !== "";
      const choices = known.length > 0 ? ` It takes ${oneOf(known)}.` : " It takes none.";
      report.unknownSyntax(node.start, `<${element.name}> has no attribute ${quote(name)}.${guess || choices}`);
    } else if (attributeNode(element, name) !== node) {
      report.error(node.start, `The attribute ${quote(name)} is given twice. Remove one.`);
    } else if (BOOLEAN_ATTRIBUTES.has(name) && parseBoolean(value) === undefined) {
      report.error(node.valueStart, `${quote(value)} is not a boolean. Write ${name}="yes" or ${name}="no".`);
    }
  }
  for (const name of required) {
    if (misspelt || attributeNode(element, name)) continue;
    report.error(element.start, `<${element.name}> needs the attribute ${quote(name)}.`);
  }
}

/** The children that count. Interface designers leave `<placeholder/>` about, and GTK looks through it. */
export function contents(element: UiElement): readonly UiElement[] {
  const { children } = element;
  if (!children.some((child) => child.name === "placeholder")) return children;
  return children.flatMap((child) => (child.name === "placeholder" ? contents(child) : child));
}

export function reportMisplaced(report: Report, child: UiElement, parent: UiElement, allowed: readonly string[]): void {
  const choices = allowed.length > 0 ? ` Expected ${oneOf(allowed.map((name) => `<${name}>`))}.` : " Remove it.";
  const others = allowed.filter((name) => name !== child.name);
  const advice = didYouMean(child.name, others, choices);
  report.unknownSyntax(child.start, `<${child.name}> cannot stand in <${parent.name}>.${advice}`);
}
