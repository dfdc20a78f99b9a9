/* Putting plain values into a `GObject.Value`. */
import type GLib from "girder-gtk/gi/GLib";
import type GObject from "girder-gtk/gi/GObject";
import { describe } from "../../errors/describe.js";
import { addon } from "../../host/addon.js";
import { gtypeOfPrototype } from "../../host/wrappers.js";
import { findState, stateOf } from "../../lifetime/wrappers.js";
import { defineMethod, named } from "../../members/define.js";
import { requireProperty } from "../../members/properties.js";
import { gtypeNamed, type TypeInfo, typeInfo } from "../../types/gtypes.js";
import { findNamespace } from "../../types/namespaces.js";
import { gtypeOfBasic } from "./value-types.js";

declare module "../../host/addon.js" {
  interface Addon {
    /** 0n before the value's `init`. */
    typeOfValue(value: unknown, label: string): bigint;
  }
}

const valueClass = (): typeof GObject.Value => findNamespace("GObject")?.exports.Value as typeof GObject.Value;
const bytesClass = (): typeof GLib.Bytes => findNamespace("GLib")?.exports.Bytes as typeof GLib.Bytes;

export function isValue(value: unknown): value is GObject.Value {
  return value instanceof valueClass();
}

/** The type of an object, a variant or a boxed struct. */
export function typeOfInstance(value: unknown): TypeInfo | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const state = findState(value);
  if (state) return state.type;
  const gtype = gtypeOfPrototype((Object.getPrototypeOf(value) as object | null) ?? {});
  // The host marks what has no GType with -1.
  const type = gtype && BigInt.asIntN(64, gtype) > 0n ? typeInfo(gtype) : undefined;
  return type?.isA("GBoxed") || type?.isA("GVariant") ? type : undefined;
}

/** The GType for a value where the call does not say which it wants. */
export function gtypeOfPlain(content: unknown, label: string): bigint {
  if (typeof content === "string") return gtypeOfBasic("string");
  if (typeof content === "boolean") return gtypeOfBasic("boolean");
  if (typeof content === "number") return gtypeOfBasic(Object.is(content | 0, content) ? "int" : "double");
  if (typeof content === "bigint") return gtypeNamed(content < 2n ** 63n ? "gint64" : "guint64");
  if (Array.isArray(content)) return gtypeOfBasic("strv");
  const type = typeOfInstance(content instanceof Uint8Array ? bytesClass().new([]) : content);
  if (type) return type.gtype;
  throw new TypeError(
    `${label} must be a GObject.Value, or a string, number, boolean, bigint, GObject, boxed struct or variant, ` +
      `got ${describe(content)}`,
  );
}

/** Writes to a value that has its type. */
export function writePlain(value: GObject.Value, content: unknown, label: string): void {
  const isBytes = content instanceof Uint8Array && addon.typeOfValue(value, label) !== addon.gtypeNamed("GByteArray");
  addon.writeValue(value, label, isBytes ? bytesClass().new(content) : content);
}

export function newValue(gtype: bigint): GObject.Value {
  const value = new (valueClass())();
  value.init(gtype);
  return value;
}

/** A `GObject.Value` as it is, or anything else in a new one: of this GType, or else of the value's own. */
export function toValue(content: unknown, label: string, gtype?: bigint): GObject.Value {
  if (isValue(content)) return content;
  const value = newValue(gtype || gtypeOfPlain(content, label));
  writePlain(value, content, label);
  return value;
}

/** Like {@link toValue}, for an object's property, whose type and range then hold. */
export function toPropertyValue(content: unknown, label: string, object: unknown, name: unknown): GObject.Value {
  if (isValue(content)) return content;
  const property = requireProperty(stateOf(object, `${label}: the object`).type, name);
  return toValue(property.bound.normalise(content), property.label, property.valueType);
}

/** Converts each value of an array, if there is a key for each. Anything else is left for the call to refuse. */
export function eachWithKey<Key>(
  keys: readonly Key[],
  values: unknown,
  convert: (value: unknown, key: Key, index: number) => unknown,
): unknown {
  if (!Array.isArray(keys) || !Array.isArray(values) || keys.length !== values.length) return values;
  return values.map((value, index) => convert(value, keys[index] as Key, index));
}

/** Has a method, if this version of its library has it, convert its last argument before C sees it. */
export function convertLastArgument<Self, Arguments extends unknown[]>(
  prototype: object,
  name: string,
  convert: (self: Self, ...args: Arguments) => unknown,
): void {
  const method: unknown = Reflect.get(prototype, name);
  if (typeof method !== "function") return;
  const leading = convert.length - 2;
  function converting(this: Self, ...args: Arguments): unknown {
    const given = Array.from({ length: leading }, (_, index) => args[index]);
    return (method as (...args: unknown[]) => unknown).call(this, ...given, convert(this, ...args));
  }
  defineMethod(prototype, name, named(name, converting));
}
