import { markupOf } from "../../../gir/markup.js";
import { attribute, attributeNode, childrenNamed, dashed, isBuiltFromClass, type UiElement } from "../tree.js";
import { legacyClassAdvice } from "./legacy-classes.js";
import { openType } from "./open-type.js";
import type { Scope } from "./scope.js";
import { checkAttributes } from "./shape.js";
import { oneOf, quote } from "./suggest.js";
import type { ObjectTypeInfo } from "./type-source.js";
import { isObjectType, requirementsOf } from "./types.js";
import { isReadFromText } from "./references.js";

const OBJECT = { required: ["class"], optional: ["id", "type-func", "constructor"] };

/** Checks the tag of an `<object>`, and returns its class. */
export function classOfObject(scope: Scope, element: UiElement, parent: UiElement): ObjectTypeInfo {
  const { report, types } = scope;
  checkAttributes(report, element, OBJECT);
  scope.resolveAttribute(element, "constructor");
  const node = attributeNode(element, "class");
  if (!node || attribute(element, "type-func") !== undefined) return openType(node?.value ?? "GObject");

  const { value: name, valueStart: offset } = node;
  const type = types.resolve(name, offset);
  if (!type) return openType(name, successorOf(scope, name));
  if (!isObjectType(type)) {
    report.fatal(offset, `${name} is not an object class, so <object> cannot make one. Give the value as text.`);
    return openType(name);
  }
  if (!isBuiltFromClass(element, parent)) return realClass(scope, element, type, offset);

  const { notBuildable = type.notConstructible } = markupOf(type);
  if (type.kind === "interface" || type.abstract) {
    const what = type.kind === "interface" ? "an interface" : "abstract";
    report.fatal(offset, `${name} is ${what}, so <object> cannot make one.${concreteClasses(scope, name)}`);
  } else if (notBuildable) {
    report.fatal(offset, `<object> cannot make a ${name}: ${notBuildable}.`);
    return type;
  } else if (scope.template !== undefined && type.isA(scope.template)) {
    const through = name === scope.template ? "" : ` (${name} descends from it)`;
    const advice = "Each instance would need another: add that child from code.";
    report.fatal(offset, `The template of ${scope.template} contains itself${through}. ${advice}`);
  }
  checkRequired(scope, element, type);
  return type;
}

/** GTK takes an internal child as it is, whatever class the file gives it. */
function realClass(scope: Scope, element: UiElement, named: ObjectTypeInfo, offset: number): ObjectTypeInfo {
  const real = scope.types.findObject(scope.internalClasses.get(element));
  if (!real || real.isA(named.name) || real.open) return named;
  scope.report.tolerated(
    offset,
    `This internal child is a ${real.name}, not a ${named.name}. Write that as its class.`,
  );
  return real;
}

/** What stands for a class of GTK 2 or 3, so that its properties are checked in the same run. */
function successorOf({ types }: Scope, name: string): ObjectTypeInfo | undefined {
  const advice = legacyClassAdvice(name);
  return advice ? types.findObject(/^Use (Gtk\w+)/.exec(advice)?.[1] ?? "GtkWidget") : undefined;
}

/** Such a class crashes GTK without them. */
function checkRequired(scope: Scope, element: UiElement, type: ObjectTypeInfo): void {
  for (const entry of requirementsOf(type)) {
    const names = [entry].flat();
    const given = childrenNamed(element, "property").filter((one) =>
      names.includes(dashed(attribute(one, "name") ?? "")),
    );
    if (given.length > 0 && given.every((property) => givesValue(scope, property, type))) continue;
    const message = `${type.name} cannot be made without the property ${oneOf(names.map(quote))}`;
    const text = given[0]?.text.trim();
    scope.report.fatal(
      element.start,
      text ? `${message}, and GTK cannot make that from ${quote(text)}.` : `${message}.`,
    );
  }
}

/** Beside numbers, enums and objects, GtkBuilder reads these from text. */
const FROM_TEXT = /^(g[a-z\d]+|GType|GStrv|GBytes|GVariant|GVariantType|GdkRGBA|GskTransform|PangoFontDescription)$/;

/** An empty property is of no use, and a binding comes too late. */
function givesValue({ types, ids, report }: Scope, property: UiElement, owner: ObjectTypeInfo): boolean {
  if (property.children.length > 0 || property.text === "") return property.children.length > 0;
  const type = types.find(owner.property(dashed(attribute(property, "name")!))?.type);
  if (!isObjectType(type)) return type?.kind !== "other" || FROM_TEXT.test(type.name);
  // Otherwise an unknown id has its own fault.
  return !report.options.onlyFatal || isReadFromText(type) || ids.has(property.text.trim());
}

function concreteClasses({ types }: Scope, base: string): string {
  if (base === "GtkWidget") return " Use a class such as GtkBox.";
  // Asking for every type would be slow, and a subclass mostly has a word of its parent's name.
  const word = /[A-Z][a-z]+$/.exec(base)?.[0] ?? base;
  const names = [...types.source.typeNames()].filter((name) => {
    const type = name.includes(word) ? types.findObject(name) : undefined;
    return type?.kind === "class" && !type.abstract && type.isA(base);
  });
  return names.length > 0 ? ` Use ${oneOf(names)}.` : " Use one of its subclasses.";
}

/** Checks the tag of a `<template>`, and returns its class. */
export function classOfTemplate(scope: Scope, element: UiElement): ObjectTypeInfo {
  const { report, types } = scope;
  checkAttributes(report, element, { required: ["class"], optional: ["parent"] });
  const node = attributeNode(element, "class");
  if (!node) return openType("The template");
  const { value: name, valueStart: offset } = node;
  if (!/^[A-Za-z_][\w+-]{2,}$/.test(name)) {
    report.error(offset, "A class name has three or more letters, digits and underscores, and starts with a letter.");
    return openType(name);
  }
  const type = types.resolve(name, offset);
  if (type && !isObjectType(type)) report.error(offset, `${name} is not an object class. Choose another name.`);
  const own = isObjectType(type) ? type : openType(name);

  const parentNode = attributeNode(element, "parent");
  const parent = parentNode && types.resolve(parentNode.value, parentNode.valueStart);
  if (!parent) return own;
  if (parent.name === name) {
    report.error(parentNode.valueStart, `${name} cannot be its own parent. Name the class that it extends.`);
  } else if (parent.kind !== "class") {
    report.error(parentNode.valueStart, `${parent.name} is not a class, so it cannot be a parent. Use a widget class.`);
  } else if (own.parent === undefined ? !own.open && !own.isA(parent.name) : own.parent !== parent.name) {
    const actual = own.parent === undefined ? "does not extend it" : `extends ${own.parent}`;
    report.error(parentNode.valueStart, `The parent is ${parent.name} here, but ${name} ${actual}. Make them agree.`);
  }
  return own;
}
