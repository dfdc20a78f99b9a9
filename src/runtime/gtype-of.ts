/* From classes to GTypes and back. */
import { knownType, registerClass } from "./class-definition.js";
import { describe } from "./describe.js";
import type { BoundClass } from "./extension.js";
import { gi } from "./node-gtk.js";
import { valueOf } from "./registry.js";
import { gtypeNamed, type TypeInfo, typeInfo } from "./type-info.js";
import { findState } from "./wrappers.js";

/** The type of a class, interface, record or enum. A subclass is registered if need be. */
export function typeOfClass(value: unknown): TypeInfo | undefined {
  if (typeof value !== "function" && (typeof value !== "object" || value === null)) return undefined;
  const known = knownType(value);
  if (known || typeof value !== "function") return known;
  return value.prototype instanceof (gi.require("GObject").Object as BoundClass)
    ? registerClass(value as BoundClass)
    : undefined;
}

/** Also takes an instance, or a GType. */
export function typeOf(value: unknown): TypeInfo {
  const type = typeof value === "bigint" ? typeInfo(value) : (findState(value)?.type ?? typeOfClass(value));
  if (!type) throw new TypeError(`Expected a GObject class, an instance of one or a GType, got ${describe(value)}`);
  return type;
}

export function gtypeOf(value: unknown): bigint {
  return typeOf(value).gtype;
}

/** The class, interface, record or enum of a loaded namespace, or a registered subclass. */
export function classOfGType(gtype: bigint): object | undefined {
  const type = gtype ? typeInfo(gtype) : undefined;
  return type?.scriptClass ?? (type?.entry && (valueOf(type.entry) as object));
}

export function classNamed(typeName: string): object | undefined {
  return classOfGType(gtypeNamed(typeName));
}
