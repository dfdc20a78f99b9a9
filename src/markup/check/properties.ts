import { attribute, attributeNode, dashed, type UiElement } from "../tree.js";
import { checkBindingContent, checkBindSource } from "./bindings.js";
import { checkExpressions, EXPRESSIONS } from "./expressions.js";
import { checkItemClass } from "./item-templates.js";
import { resolveProperty } from "./members.js";
import { checkAssignable, checkDefinedBefore, checkObjectText, namesFile, noteFile } from "./references.js";
import { checkHolding, checkSetting, type Owner, type Slot } from "./rules.js";
import type { Scope, Target } from "./scope.js";
import { checkAttributes, contents, reportMisplaced } from "./shape.js";
import type { PropertyInfo } from "./type-source.js";
import { isObjectType } from "./types.js";
import { checkScalar, isLiteral, valueOf } from "./values.js";

const PROPERTY = {
  required: ["name"],
  optional: ["translatable", "context", "comments", "bind-source", "bind-property", "bind-flags"],
};

/** The property that a `<property>` or `<binding>` sets, if it has one that can be set so. */
function slotOf(scope: Scope, element: UiElement, owner: Owner, isBound: boolean): Slot | undefined {
  const { report } = scope;
  const node = attributeNode(element, "name");
  const property = node && resolveProperty(scope, owner.type, node, { object: owner.element });
  if (!property) return undefined;
  const name = dashed(node.value);
  const slot = { owner, name, label: `${owner.type.name}.${name}`, property };
  const offset = node.valueStart;
  if (!property.writable) {
    const message = `${slot.label} is read-only. Remove it, or use it as the source of a binding.`;
    report[isBound ? "fatal" : "error"](offset, message);
    return undefined;
  }
  if (property.constructOnly && isBound) {
    report.fatal(offset, `${slot.label} is construct-only, so it cannot be bound. Give it a value.`);
    return undefined;
  }
  if (property.constructOnly && owner.element.name === "template") {
    report.warning(offset, `GTK ignores ${slot.label} here: it is construct-only. Pass it to the constructor.`);
  }
  checkSetting(scope, slot, element, offset, element.children.length === 0 && !(isBound && element.text === ""));
  return slot;
}

/** Checks a `<property>`, but not the objects, menus and list item templates inside it. */
export function checkProperty(scope: Scope, element: UiElement, owner: Owner): void {
  checkAttributes(scope.report, element, PROPERTY);
  const isBound = attribute(element, "bind-source") !== undefined;
  const slot = slotOf(scope, element, owner, isBound);
  if (element.attributes.length > 1) checkBindSource(scope, element, slot);

  const children = contents(element);
  const [first] = children;
  if (first && EXPRESSIONS.includes(first.name)) {
    if (slot?.property.type !== undefined && slot.property.type !== "GtkExpression") {
      const advice = `To follow one, use <binding name="${slot.name}">.`;
      scope.report.fatal(first.start, `${slot.label} takes no expression. ${advice}`);
    }
    checkExpressions(scope, element, { self: undefined, immediate: true }, Infinity);
  } else if (first) {
    for (const child of children) checkInline(scope, child, element, slot);
  } else if (slot && !(isBound && element.text === "")) {
    if (namesFile(owner.type, slot.name, slot.property)) noteFile(scope, element, "path");
    const target = checkPropertyText(scope, element, slot.label, slot.property, owner.element);
    if (target) hold(scope, slot, target, valueOf(element, slot.label).offset);
  }
}

function hold(scope: Scope, slot: Slot, target: Target, offset?: number): void {
  checkHolding(scope, slot, target, offset);
  checkItemClass(scope, slot, target.element);
}

/**
 * Checks the text that sets a property, and returns the object that it names.
 * @param object The element whose construction needs it.
 */
export function checkPropertyText(
  scope: Scope,
  element: UiElement,
  label: string,
  property: PropertyInfo,
  object?: UiElement,
): Target | undefined {
  if (property.type === undefined || property.type === "gchararray" || !isLiteral(element)) return undefined;
  const value = valueOf(element, label);
  const type = scope.types.find(property.type);
  if (!isObjectType(type)) return void checkScalar(scope, value, property.type, property);
  const target = checkObjectText(scope, element, value, type);
  if (object && property.constructOnly) checkDefinedBefore(scope, target, object, value);
  return target;
}

function checkInline(scope: Scope, child: UiElement, parent: UiElement, slot: Slot | undefined): void {
  const { report } = scope;
  if (child.name !== "object" && child.name !== "menu") {
    if (slot?.property.type !== "gchararray") return reportMisplaced(report, child, parent, ["object", "menu"]);
    const advice = "Write markup as text: with &lt; for <, or inside <![CDATA[ ]]>.";
    return report.error(child.start, `${slot.label} takes text, not a <${child.name}> element. ${advice}`);
  }
  const wanted = scope.types.find(slot?.property.type);
  if (!slot || !wanted) return;
  const { label } = slot;
  if (!isObjectType(wanted)) {
    // A string gets the object's id, which is odd and harmless.
    if (wanted.name === "gchararray") return report.warning(child.start, `${label} takes text, not an object.`);
    return report.error(child.start, `${label} takes a ${wanted.name}, not an object. Give the value as text.`);
  }
  const named = attribute(child, "type-func") === undefined ? attribute(child, "class") : undefined;
  const target = { type: child.name === "menu" ? "GMenu" : named, element: child };
  if (checkAssignable(scope, target, wanted, { text: "", offset: child.start, label })) hold(scope, slot, target);
}

export function checkBinding(scope: Scope, element: UiElement, owner: Owner): void {
  checkAttributes(scope.report, element, { required: ["name"], optional: ["object"] });
  checkBindingContent(scope, element, owner, slotOf(scope, element, owner, true));
}
