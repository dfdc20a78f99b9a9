import type GLibNamespace from "girder-gtk/gi/GLib";
import { describe } from "../../../errors/describe.js";
import { parseSignature, type BasicCode, type Signature } from "./signature.js";

type Variant = GLibNamespace.Variant;
type Library = typeof GLibNamespace;

const INTEGERS = {
  y: { make: "newByte", min: 0, max: 0xff },
  n: { make: "newInt16", min: -0x8000, max: 0x7fff },
  q: { make: "newUint16", min: 0, max: 0xffff },
  i: { make: "newInt32", min: -0x80000000, max: 0x7fffffff },
  h: { make: "newHandle", min: -0x80000000, max: 0x7fffffff },
  u: { make: "newUint32", min: 0, max: 0xffffffff },
  x: { make: "newInt64", min: -(2n ** 63n), max: 2n ** 63n - 1n },
  t: { make: "newUint64", min: 0n, max: 2n ** 64n - 1n },
} as const;

/** Builds a variant from a JavaScript value, as `new GLib.Variant(signature, value)` does. */
export function pack(GLib: Library, signature: unknown, whole: unknown): Variant {
  if (typeof signature !== "string") {
    throw new TypeError(`GLib.Variant: the signature must be a string, such as "a{sv}", got ${describe(signature)}`);
  }
  const { Variant, VariantType } = GLib;
  /** The way from the whole value to the part being packed. */
  const path: unknown[] = [];

  function refuse(wanted: string, value: unknown, Kind: new (message: string) => Error = TypeError): never {
    const place = path.map((step) => `[${describe(step)}]`).join("");
    throw new Kind(
      `GLib.Variant(${JSON.stringify(signature)}): value${place} must be ${wanted}, got ${describe(value)}`,
    );
  }

  function within<T>(step: unknown, work: () => T): T {
    path.push(step);
    const result = work();
    path.pop();
    return result;
  }

  function packAny(type: Signature, value: unknown): Variant {
    switch (type.kind) {
      case "basic":
        return packBasic(type.code, value);
      case "variant":
        return value instanceof Variant ? Variant.newVariant(value) : refuse("a GLib.Variant", value);
      case "maybe":
        return Variant.newMaybe(new VariantType(type.item.text), value === null ? null : packAny(type.item, value));
      case "array":
        if (type.item.text === "y") return packBytes(value);
        return Variant.newArray(new VariantType(type.item.text), packItems(type.item, value));
      default: {
        const { members } = type;
        if (!Array.isArray(value) || value.length !== members.length) refuse(`an array of ${members.length}`, value);
        const children = members.map((member, index) => within(index, () => packAny(member, value[index])));
        return type.kind === "tuple" ? Variant.newTuple(children) : Variant.newDictEntry(children[0]!, children[1]!);
      }
    }
  }

  function packItems(item: Signature, value: unknown): Variant[] {
    if (item.kind !== "entry") {
      if (!Array.isArray(value)) refuse("an array", value);
      return Array.from(value, (each, index) => within(index, () => packAny(item, each)));
    }
    const [keyType, valueType] = item.members as [Signature, Signature];
    const entries = isA(value, Map)
      ? [...value]
      : isPlainObject(value)
        ? Object.entries(value).map(([key, each]) => [keyFromText(keyType.text, key), each])
        : refuse("a plain object or a Map", value);
    return entries.map(([key, each]) =>
      within(key, () => Variant.newDictEntry(packAny(keyType, key), packAny(valueType, each))),
    );
  }

  function packBytes(value: unknown): Variant {
    let bytes: Uint8Array;
    if (isA(value, Uint8Array)) bytes = value;
    // A byte string ends in NUL, as in GJS and in `getBytestring()`.
    else if (typeof value === "string") bytes = Buffer.from(`${value}\0`);
    else if (!Array.isArray(value)) refuse("a Uint8Array, an array of bytes or a string", value);
    else bytes = Uint8Array.from(value, (byte, index) => within(index, () => integer("y", byte)));
    return Variant.newFromBytes(new VariantType("ay"), GLib.Bytes.new(bytes), false);
  }

  function packBasic(code: BasicCode, value: unknown): Variant {
    switch (code) {
      case "b":
        return typeof value === "boolean" ? Variant.newBoolean(value) : refuse("a boolean", value);
      case "d":
        return typeof value === "number" && !Number.isNaN(value) ? Variant.newDouble(value) : refuse("a number", value);
      case "s":
        return Variant.newString(text(value));
      case "o":
        if (!Variant.isObjectPath(text(value))) refuse("a D-Bus object path", value);
        return Variant.newObjectPath(text(value));
      case "g":
        if (!Variant.isSignature(text(value))) refuse("a D-Bus signature", value);
        return Variant.newSignature(text(value));
      default:
        return Variant[INTEGERS[code].make](integer(code, value));
    }
  }

  function text(value: unknown): string {
    if (typeof value !== "string") refuse("a string", value);
    return value.includes("\0") ? refuse("a string without NUL", value) : value;
  }

  /** The result is a bigint if a 64-bit type was given one. */
  function integer(code: keyof typeof INTEGERS, value: unknown): number {
    const { min, max } = INTEGERS[code];
    const wide = typeof max === "bigint";
    if (typeof value !== "number" && !(wide && typeof value === "bigint")) {
      refuse(wide ? "a number or a bigint" : "a number", value);
    }
    const whole = typeof value === "number" ? Math.trunc(value) : value;
    return whole >= min && whole <= max ? (whole as number) : refuse(`between ${min} and ${max}`, value, RangeError);
  }

  return packAny(parseSignature(signature), whole);
}

/** An object's keys are strings whatever the dictionary's key type. A key that does not convert stays, to be refused. */
function keyFromText(code: string, key: string): unknown {
  if ("sog".includes(code)) return key;
  if (code === "b") return key === "true" ? true : key === "false" ? false : key;
  if ("xt".includes(code)) return /^-?\d+$/.test(key) ? BigInt(key) : key;
  return key.trim() === "" || Number.isNaN(Number(key)) ? key : Number(key);
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not compared with Object.prototype: a test runner's sandbox has one of its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Unlike `instanceof`, it sees through a test runner's sandbox. */
function isA<T>(value: unknown, cls: { readonly name: string; readonly prototype: T }): value is T {
  return Object.prototype.toString.call(value) === `[object ${cls.name}]`;
}
