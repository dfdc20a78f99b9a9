/* The rules about properties and children, for whoever sets them: the runtime, and the checker of `.ui` files. */
import { adwRules } from "./Adw/rules.js";
import { pixbufRules } from "./GdkPixbuf/rules.js";
import { gioRules } from "./Gio/rules.js";
import { gtkRules } from "./Gtk/rules.js";
import type { LibraryRules, PropertyRule } from "./rules-schema.js";

export type { PropertyRule };

/** A GType, as the runtime and the checker both know it. */
export interface KnownType {
  isA(gtypeName: string): boolean;
}

const splitLists = new Map<string, readonly string[]>();
const patternLists = new Map<string, readonly (readonly string[])[]>();

/** What comes before and after the star, for each name that has one. */
function patternsIn(list: string): readonly (readonly string[])[] {
  let patterns = patternLists.get(list);
  if (!patterns)
    patternLists.set(
      list,
      (patterns = list
        .split(" ")
        .filter((name) => name.includes("*"))
        .map((name) => name.split("*"))),
    );
  return patterns;
}

/** Whether a rule's list of names has this one. An app's start asks this some thousand times. */
export function lists(list: string, name: string): boolean {
  if (list.includes(name) && ` ${list} `.includes(` ${name} `)) return true;
  return list.includes("*") && patternsIn(list).some((ends) => name.startsWith(ends[0]!) && name.endsWith(ends[1]!));
}

/** Whether a type is one of those that a rule lists. */
export function isAmong(list: string, type: KnownType): boolean {
  let names = splitLists.get(list);
  if (!names) splitLists.set(list, (names = list.split(" ")));
  for (const name of names) if (type.isA(name)) return true;
  return false;
}

let merged: Required<LibraryRules> | undefined;

function allRules(): Required<LibraryRules> {
  if (merged) return merged;
  const libraries = [adwRules(), gtkRules(), gioRules(), pixbufRules()];
  return (merged = {
    properties: libraries.flatMap(({ properties = [] }) => properties),
    children: libraries.flatMap(({ children = [] }) => children),
    constructors: libraries.flatMap(({ constructors = [] }) => constructors),
  });
}

/**
 * The rules for the properties of this dashed name, whichever type has them.
 * @param valueType The GType name of its values.
 */
export function rulesByProperty(name: string, valueType: string | undefined): PropertyRule[] {
  return allRules().properties.filter(
    ({ properties, except, holding }) =>
      (!holding || (valueType && lists(holding, valueType))) &&
      lists(properties, name) &&
      !(except && lists(except, name)),
  );
}

/** The rules for one type's property. */
export function propertyRules(type: KnownType, name: string, valueType: string | undefined): PropertyRule[] {
  return rulesByProperty(name, valueType).filter(({ types }) => isAmong(types, type));
}

/** Why a widget of this type cannot be a child of any other, to follow "cannot be a child: ". */
export function whyNoChild(type: KnownType): string | undefined {
  return allRules().children.find(({ types }) => isAmong(types, type))?.reason;
}

/** Whether `new` has to go through the static `new()` of the class with this GType name. */
export function needsOwnConstructor(gtypeName: string): boolean {
  return allRules().constructors.some(({ types }) => lists(types, gtypeName));
}
