/* The types that a program can name: those of `subclass`, such as `"string"` or a class. */
import { describe } from "../../errors/describe.js";
import { typeOfClass } from "../../types/classes.js";
import { gtypeNamed, type TypeInfo, typeInfo } from "../../types/gtypes.js";
import { bindFunction } from "../../members/callables.js";
import type { BasicTypes } from "./types.js";

type BasicName = Exclude<keyof BasicTypes, "any">;

/** By name, its own GType, and then the other fundamental types whose values are the same to JavaScript. */
const BASIC_TYPES: Readonly<Record<BasicName, string>> = {
  boolean: "gboolean",
  int: "gint gchar guchar GEnum",
  uint: "guint guchar GFlags",
  int64: "gint64 guint64 glong gulong",
  double: "gdouble gfloat",
  string: "gchararray",
  strv: "GStrv",
};

export function isBasicName(type: unknown): type is BasicName {
  return typeof type === "string" && Object.hasOwn(BASIC_TYPES, type);
}

export function gtypeOfBasic(name: BasicName): bigint {
  const gtype = gtypeNamed(BASIC_TYPES[name].split(" ")[0]);
  // GStrv is registered on its first use.
  return gtype || (bindFunction("GObject", "GStrv", { c: "g_strv_get_type", returns: { type: "gtype" } })() as bigint);
}

/** The type of a name, a class, an interface, an enum or a GType. */
export function namedType(type: unknown, label: string): TypeInfo {
  if (isBasicName(type)) return typeInfo(gtypeOfBasic(type));
  const found = typeof type === "bigint" ? typeInfo(type) : typeOfClass(type);
  if (found) return found;
  const names = [...Object.keys(BASIC_TYPES), "any"].map(describe).join(", ");
  throw new TypeError(`${label}: a type is a class, an enum or one of ${names}, got ${describe(type)}`);
}

/** Whether every value of the GType `actual` is one of the type that a program names. */
export function isOfType(actual: TypeInfo, type: unknown, label: string): boolean {
  if (type === "any") return true;
  const names = isBasicName(type) ? BASIC_TYPES[type].split(" ") : [namedType(type, label).facts.name];
  return names.some((name) => actual.isA(name));
}

/** A type as a program would write it. */
export function typeLabel(type: TypeInfo): string {
  const name = Object.entries(BASIC_TYPES).find(([, names]) => names.split(" ").includes(type.facts.name))?.[0];
  return name ? describe(name) : type.label;
}

export function namedTypeLabel(type: unknown, label: string): string {
  return typeof type === "string" ? describe(type) : typeLabel(namedType(type, label));
}
