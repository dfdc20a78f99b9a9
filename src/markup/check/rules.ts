/* Holds a file to the rules that calls have (gir/rules.ts), and to those of GtkBuilder alone (gir/markup.ts). */
import { markupOf } from "../../../gir/markup.js";
import { type PropertyRule, propertyRules, whyNoChild } from "../../../gir/rules.js";
import { textOffset, type UiElement } from "../tree.js";
import type { Scope, Target } from "./scope.js";
import { parseBoolean } from "./shape.js";
import type { ObjectTypeInfo, PropertyInfo } from "./type-source.js";
import { isOfGtk } from "./types.js";
import { checkRange } from "./values.js";

/** An `<object>` or `<template>` with its class. */
export interface Owner {
  readonly element: UiElement;
  readonly type: ObjectTypeInfo;
}

/** A property of one object. */
export interface Slot {
  readonly owner: Owner;
  /** Dashed. */
  readonly name: string;
  /** "GtkBox.spacing" */
  readonly label: string;
  readonly property: PropertyInfo;
}

const known = new WeakMap<ObjectTypeInfo, Map<string, readonly PropertyRule[]>>();

export function rulesOf({ types }: Scope, { owner: { type }, name, property }: Slot): readonly PropertyRule[] {
  if (!known.has(type)) known.set(type, new Map());
  const byName = known.get(type)!;
  if (!byName.has(name)) {
    const holds = types.findObject(property.type)?.isA("GtkWidget") ? "GtkWidget" : property.type;
    byName.set(name, propertyRules(type, name, holds));
  }
  return byName.get(name)!;
}

/** Without its library's prefix. */
const checkOf = ({ check }: PropertyRule): string => check.slice(check.indexOf(".") + 1);

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

function opensPopover({ values }: Scope, { owner }: Slot, check: string): boolean {
  if (check !== "popoverNeedsWindow") return check === "needsWindow";
  return ["popover", "menu-model"].some((name) => values.has(`${owner.element.start} ${name}`));
}

/** Checks that a property may be set at all, and to this text if the element gives it one. */
export function checkSetting(scope: Scope, slot: Slot, element: UiElement, offset: number, hasText: boolean): void {
  const { report } = scope;
  const isFalse = hasText && slot.property.type === "gboolean" && parseBoolean(element.text) === false;
  const unsettable = markupOf(slot.owner.type).unsettable;
  if (unsettable && Object.hasOwn(unsettable, slot.name) && !isFalse) {
    report.fatal(offset, `${slot.label} cannot be set in a file. ${unsettable[slot.name]}`);
  }
  const named = slot.name === "enum-type" && hasText ? scope.types.find(element.text) : undefined;
  if (named && named.kind !== "enum")
    report.fatal(textOffset(element), `${slot.label} takes an enum, and ${named.name} is none.`);
  for (const rule of rulesOf(scope, slot)) {
    const check = checkOf(rule);
    if (check === "refused") report.fatal(offset, `${slot.label} cannot be set. ${sentence(rule.reason)}`);
    else if (check === "range" && hasText && rule.range) checkRange(scope, element, slot.label, rule.range);
    else if (hasText && parseBoolean(element.text) && opensPopover(scope, slot, check)) {
      const advice = "Remove the property, and open it from code once its window shows.";
      report.fatal(textOffset(element), `${slot.label} cannot be true before it is in a window. ${advice}`);
    }
  }
}

export function takesChild(scope: Scope, slot: Slot): boolean {
  if (markupOf(slot.owner.type).pageOf) return scope.types.findObject(slot.property.type)?.isA("GtkWidget") ?? false;
  return rulesOf(scope, slot).some((rule) => checkOf(rule) === "child");
}

/** Checks the object that a property is given. `offset` is that of its id, if it is not written in place. */
export function checkHolding(scope: Scope, slot: Slot, target: Target, offset?: number): void {
  const { owner, name, label, property } = slot;
  const link = (kind: string, reason: string): void => {
    if (target.element) scope.links.push({ from: owner.element, to: target.element, kind, label, reason, offset });
  };
  if (target.element) scope.values.set(`${owner.element.start} ${name}`, target);
  const cannotBeInside = (): boolean =>
    offset === undefined ||
    target.element === owner.element ||
    Boolean(scope.types.findObject(target.type)?.isA("GtkWindow"));
  if (markupOf(owner.type).pointsInside?.includes(name) && cannotBeInside()) {
    const message = `${label} takes the id of a widget inside the ${owner.type.name}. Add it as a child, and name it here.`;
    return scope.report.fatal(offset ?? target.element!.start, message);
  }
  if (takesChild(scope, slot)) return checkAdoption(scope, owner, target, label, offset);
  const rule = rulesOf(scope, slot).find(({ check }) => check === "acyclic" || check === "notSelf");
  if (rule) link(rule.check === "notSelf" ? "group" : name, rule.reason);
  else if (wrapsItsOwnKind(slot)) link(property.type!, "an object that wraps itself passes each call on without end");
}

/** As a sorter that holds a sorter, or a stream that holds a stream. */
function wrapsItsOwnKind({ owner: { type }, property }: Slot): boolean {
  const held = property.type ?? "GObject";
  return held !== "GObject" && type.isA(held) && !type.isA("GtkWidget") && isOfGtk(type);
}

/** Checks a widget, or the page around one, that is put inside the owner. */
export function checkAdoption(scope: Scope, owner: Owner, child: Target, label: string, offset?: number): void {
  const { element } = child;
  const type = scope.types.findObject(child.type);
  if (element) scope.links.push({ from: owner.element, to: element, kind: "child", label, offset });
  if (!type) return;
  const place = offset ?? element!.start;
  const { onlyIn } = markupOf(type);
  const reason = whyNoChild(type);
  if (reason) scope.report.fatal(place, `${type.name} cannot be a child: ${reason}.`);
  else if (onlyIn && !owner.type.isA(onlyIn) && !owner.type.open) {
    scope.report.fatal(place, `${type.name} can only be a child of a ${onlyIn}, and this is a ${owner.type.name}.`);
  }
}
