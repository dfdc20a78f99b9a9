import { attribute, attributeNode, dashed, type UiAttribute, type UiElement } from "../tree.js";
import { checkExpressions, EXPRESSIONS } from "./expressions.js";
import { resolveProperty } from "./members.js";
import { checkAssignable, checkDefinedBefore, checkObjectText, namesFile, noteFile } from "./references.js";
import type { Scope } from "./scope.js";
import { checkAttributes, contents, reportMisplaced, TRANSLATION } from "./shape.js";
import type { ObjectTypeInfo, PropertyInfo } from "./type-source.js";
import { isObjectType } from "./types.js";
import { checkScalar, isLiteral, valueOf } from "./values.js";

/** An `<object>` or `<template>` with its class. */
export interface Owner {
  readonly element: UiElement;
  readonly type: ObjectTypeInfo;
}

const PROPERTY = { required: ["name"], optional: [...TRANSLATION, "bind-source", "bind-property", "bind-flags"] };

/** Checks a `<property>`, but not the objects, menus and list item templates inside it. */
export function checkProperty(scope: Scope, element: UiElement, owner: Owner): void {
  const { report } = scope;
  checkAttributes(report, element, PROPERTY);
  const node = attributeNode(element, "name");
  if (!node) return;
  const name = dashed(node.value);
  const label = `${owner.type.name}.${name}`;
  const property = resolveProperty(scope, owner.type, node, owner.element);
  const bound = checkBindSource(scope, element, node, property !== undefined);
  if (property) checkWritable(scope, node, label, property, bound);
  if (property?.constructOnly && owner.element.name === "template" && !bound) {
    report.warning(node.valueStart, `GTK ignores ${label} here: it is construct-only. Pass it to the constructor.`);
  }

  const children = contents(element);
  const [first] = children;
  if (first && EXPRESSIONS.includes(first.name)) {
    if (property?.type !== undefined && property.type !== "GtkExpression") {
      report.error(first.start, `${label} takes no expression. To follow one, use <binding name="${name}">.`);
    }
    checkExpressions(scope, element, { self: undefined, immediate: true }, Infinity);
  } else if (first) {
    for (const child of children) checkInline(scope, child, element, label, property);
  } else if (property?.writable && !(bound && element.text === "")) {
    if (namesFile(owner.type, name, property)) noteFile(scope, element, "path");
    checkPropertyText(scope, element, label, property, owner.element);
  }
}

/** Checks the text that sets a property. `object` is the element whose construction needs it. */
export function checkPropertyText(
  scope: Scope,
  element: UiElement,
  label: string,
  property: PropertyInfo,
  object?: UiElement,
): void {
  if (property.type === undefined || property.type === "gchararray" || !isLiteral(element)) return;
  const value = valueOf(element, label);
  const type = scope.types.find(property.type);
  if (!isObjectType(type)) return checkScalar(scope, value, property.type, property.range);
  const target = checkObjectText(scope, element, value, type);
  if (object && property.constructOnly) checkDefinedBefore(scope, target, object, value);
}

function checkInline(scope: Scope, child: UiElement, parent: UiElement, label: string, property?: PropertyInfo): void {
  if (child.name !== "object" && child.name !== "menu") {
    if (property?.type !== "gchararray") return reportMisplaced(scope.report, child, parent, ["object", "menu"]);
    const advice = "Write markup as text: with &lt; for <, or inside <![CDATA[ ]]>.";
    return scope.report.error(child.start, `${label} takes text, not a <${child.name}> element. ${advice}`);
  }
  const wanted = scope.types.find(property?.type);
  if (wanted && !isObjectType(wanted)) {
    // A string gets the object's id, which is odd and harmless.
    if (wanted.name === "gchararray") return scope.report.warning(child.start, `${label} takes text, not an object.`);
    return scope.report.error(child.start, `${label} takes a ${wanted.name}, not an object. Give the value as text.`);
  }
  if (!wanted || attribute(child, "type-func") !== undefined) return;
  const type = child.name === "menu" ? "GMenu" : attribute(child, "class");
  checkAssignable(scope, { type }, wanted, { text: "", offset: child.start, label });
}

function checkWritable(scope: Scope, node: UiAttribute, label: string, property: PropertyInfo, bound: boolean): void {
  if (!property.writable) {
    scope.report.error(node.valueStart, `${label} is read-only. Remove it, or use it as the source of a binding.`);
  } else if (bound && property.constructOnly) {
    scope.report.error(node.valueStart, `${label} is construct-only, so it cannot be bound. Give it a value.`);
  }
}

/** Returns whether the property is bound. */
function checkBindSource(scope: Scope, element: UiElement, name: UiAttribute, exists: boolean): boolean {
  const flags = attributeNode(element, "bind-flags");
  if (flags) checkScalar(scope, { text: flags.value, offset: flags.valueStart, label: "bind-flags" }, "GBindingFlags");
  const from = attributeNode(element, "bind-property");
  if (attribute(element, "bind-source") === undefined) {
    if (from) scope.report.error(from.start, "bind-property needs bind-source: the id of the object to follow.");
    return false;
  }

  const target = scope.resolveAttribute(element, "bind-source");
  const source = scope.types.findObject(target?.type);
  const node = from ?? (exists ? name : undefined);
  if (source && node && !target?.approximate && resolveProperty(scope, source, node)?.readable === false) {
    scope.report.error(node.valueStart, `${source.name}.${node.value} cannot be read, so it cannot be followed.`);
  }
  return true;
}

export function checkBinding(scope: Scope, element: UiElement, owner: Owner): void {
  checkAttributes(scope.report, element, { required: ["name"], optional: ["object"] });
  const node = attributeNode(element, "name");
  const property = node && resolveProperty(scope, owner.type, node, owner.element);
  if (property) checkWritable(scope, node, `${owner.type.name}.${dashed(node.value)}`, property, true);

  const named = attribute(element, "object") !== undefined;
  const self = named ? scope.resolveAttribute(element, "object")?.type : (scope.template ?? owner.type.name);
  checkExpressions(scope, element, { self, immediate: false });
  if (contents(element).length === 0) {
    scope.report.error(element.start, "<binding> needs an expression: <lookup>, <closure> or <constant>.");
  }
}
