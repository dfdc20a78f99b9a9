/* A GtkBuilderListItemFactory builds its template for each row, long after the file was loaded. */
import { markupOf } from "../../../gir/markup.js";
import { holdsEmbeddedUi, parseEmbeddedUi } from "../parse.js";
import { attributeNode, childrenNamed, type UiElement } from "../tree.js";
import { UiError } from "../ui-error.js";
import type { Slot } from "./rules.js";
import type { Scope } from "./scope.js";
import { oneOf } from "./suggest.js";

/** Checks that a factory's template is for the kind of item that its user will ask for. */
export function checkItemClass({ report }: Scope, { owner, name, label }: Slot, factory: UiElement | undefined): void {
  const { itemTemplates = {} } = markupOf(owner.type);
  const holder = factory?.children.find((child) => holdsEmbeddedUi(child, factory));
  if (!holder || !Object.hasOwn(itemTemplates, name)) return;
  const classes = itemTemplates[name]!;
  try {
    const { root } = parseEmbeddedUi(report.source, holder);
    const [template] = childrenNamed(root, "template");
    const node = template && attributeNode(template, "class");
    if (node && classes.includes(node.value)) return;
    const choices = oneOf(classes.map((one) => `<template class="${one}">`));
    report.tolerated(
      node?.valueStart ?? root.start,
      `${label} needs a factory with ${choices}: no row would be built.`,
    );
  } catch (error) {
    // The walk reports a template that is malformed.
    if (!(error instanceof UiError)) throw error;
  }
}
