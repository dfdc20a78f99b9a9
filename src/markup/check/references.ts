import { isAbsolute } from "node:path";
import { attribute, textOffset, type UiElement } from "../tree.js";
import type { Scope, Target } from "./scope.js";
import { closest, quote } from "./suggest.js";
import type { ObjectTypeInfo, PropertyInfo } from "./type-source.js";
import type { Value } from "./values.js";
import { requirementsOf } from "./types.js";

const IMAGES = new Set(["GdkPaintable", "GdkTexture", "GdkPixbuf"]);

/** Objects that GTK parses from text. */
const PARSED = new Set(["GtkShortcutTrigger", "GtkShortcutAction"]);

/** Whether a text stands for such an object itself, and is no id. */
export function isReadFromText({ name }: ObjectTypeInfo): boolean {
  return PARSED.has(name) || IMAGES.has(name) || name === "GFile";
}

/** Checks the text of a property that holds an object: an id, or for some types a file name or a phrase. */
export function checkObjectText(
  scope: Scope,
  element: UiElement,
  value: Value,
  type: ObjectTypeInfo,
): Target | undefined {
  if (PARSED.has(type.name)) return undefined;
  const id = value.text.trim();
  if ((IMAGES.has(type.name) || type.name === "GFile") && !scope.ids.has(id)) {
    const guess = /^[\w-]+$/.test(id) ? closest(id, scope.ids.keys()) : undefined;
    if (guess !== undefined && scope.types.findObject(scope.ids.get(guess)?.type)?.isA(type.name)) {
      scope.report.warning(value.offset, `${quote(id)} is read as a file name. Did you mean the id ${quote(guess)}?`);
    }
    noteFile(scope, element, type.name === "GFile" ? "uri" : "path");
    return undefined;
  }
  if (id === "") {
    scope.report.error(value.offset, `${value.label} is empty. Give it an <object> or an id, or remove it.`);
    return undefined;
  }
  const target = scope.resolve(id, value.offset);
  return target && checkAssignable(scope, target, type, value) ? target : undefined;
}

export function checkAssignable(scope: Scope, target: Target, wanted: ObjectTypeInfo, value: Value): boolean {
  const actual = scope.types.findObject(target.type);
  if (!actual || actual.open || target.approximate || actual.isA(wanted.name)) return true;
  const list = wanted.name === "GtkSelectionModel" && actual.isA("GListModel");
  const advice = list ? " Wrap it in a GtkSingleSelection, GtkMultiSelection or GtkNoSelection." : "";
  scope.report.fatal(value.offset, `${value.label} takes a ${wanted.name}, and this is a ${actual.name}.${advice}`);
  return false;
}

/** GTK waits for an object that comes later in the file, except where it needs the value at once. */
export function checkDefinedBefore(scope: Scope, target: Target | undefined, user: UiElement, value: Value): void {
  const element = target?.element;
  if (element === user)
    return scope.report.fatal(value.offset, `${value.label} cannot be the object itself. Name another.`);
  if (!element || element.name === "template" || element.start < user.end) return;
  const line = scope.report.lineOf(element.start);
  // Otherwise GTK goes on without it.
  const type = scope.types.findObject(attribute(user, "class"));
  scope.report[type && requirementsOf(type).length > 0 ? "fatal" : "error"](
    value.offset,
    `${value.label} needs ${quote(value.text.trim())} at once, and that is not made until line ${line}. Move it up.`,
  );
}

/** Whether a string property holds a file name. */
export function namesFile(owner: ObjectTypeInfo, name: string, property: PropertyInfo): boolean {
  return name === "file" && property.type === "gchararray" && owner.isA("GtkImage");
}

/** Records a file name that the loader has to make absolute. GTK 4.8 takes no path at all for a `Gio.File`. */
export function noteFile(scope: Scope, element: UiElement, as: "path" | "uri"): void {
  const path = element.text.trim();
  if (path === "" || /^[a-z][a-z\d+.-]+:/i.test(path) || (as === "path" && isAbsolute(path))) return;
  if (element.children.length > 0 || textOffset(element) === element.start) return;
  const depth = scope.escapeDepth;
  const span = { start: element.contentStart, end: element.contentEnd };
  scope.report.relativeFiles.push({ ...span, path, as, ...(depth > 0 && { depth }) });
}
