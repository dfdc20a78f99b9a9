import type { ArraySpec, TypeSpec } from "../../src/runtime/spec.js";
import { MAX_CHAIN } from "../limits.js";
import type { ArrayType, Field, GirType, NamedType, RecordType } from "../parse/model.js";
import { flag, type Context, type TypeEntry } from "./context.js";
import type { Corrected } from "./corrections.js";
import { isInteger, isString, SCALARS } from "./scalars.js";
import { skip } from "./skip.js";

export interface ResolvedType {
  readonly spec: TypeSpec;
  /** How many `*` its C type has, when it is passed in. A number has none, and a list of strings two. */
  readonly depth: number;
  /** The class, interface, record, enum or callback that it names. */
  readonly entry?: TypeEntry;
}

const MAX_NESTING = 4;

const CONTAINERS: Readonly<Record<string, ArraySpec["container"]>> = {
  "GLib.Array": "GArray",
  "GLib.PtrArray": "GPtrArray",
  "GLib.ByteArray": "GByteArray",
};

export function starsOf(cType: string | undefined): number | undefined {
  if (cType === undefined) return undefined;
  // `GStrv` is `char **`.
  let stars = cType.includes("GStrv") && /\bGStrv\b/.test(cType) ? 2 : 0;
  for (let at = cType.indexOf("*"); at !== -1; at = cType.indexOf("*", at + 1)) stars++;
  return stars;
}

export function recordOf({ entry }: ResolvedType): RecordType | undefined {
  return entry?.definition.kind === "record" || entry?.definition.kind === "union" ? entry.definition : undefined;
}

/** A struct or union that is declared in place. Typelibs leave it out of a record's size and offsets. */
export function isNested({ type }: Field): boolean {
  return type.kind === "other" && type.tag !== "callback";
}

/** Whether the record's fields, and so its size, are known. */
export function hasSize(record: RecordType): boolean {
  return record.fields.length > 0 && !record.disguised && !record.fields.some(isNested);
}

function qualified(name: string, from: string): string {
  return name.includes(".") ? name : `${from}.${name}`;
}

/** Whether a C array holds structs end to end. Only the stars of its C type tell. */
function holdsStructs(array: ArrayType, record: RecordType, stars: number | undefined): boolean {
  if (record.disguised || array.name === "GLib.PtrArray") return false;
  if (!array.name && stars) return stars === 1;
  const elementStars = starsOf(array.element.cType);
  return elementStars === undefined ? hasSize(record) : elementStars === 0 && array.element.cType !== "gpointer";
}

/** A typelib gives each bit field the room of a whole number, and so has the size of such a struct wrong. */
function hasBitFields(context: Context, entry: TypeEntry | undefined, nesting = 0): boolean {
  if (entry?.definition.kind !== "record" || nesting > MAX_NESTING) return false;
  return entry.definition.fields.some(({ bits, type }) => {
    const held =
      type.kind === "type" && !starsOf(type.cType) ? context.lookup(type.name ?? "", entry.namespace) : undefined;
    return bits !== undefined || hasBitFields(context, held, nesting + 1);
  });
}

function resolveElement(context: Context, type: GirType | undefined, from: string): ResolvedType {
  const element = type && resolveType(context, type, { from });
  if (!element || element.spec === "pointer") skip("is a container whose elements have no type");
  if (element.entry?.definition.kind === "callback") skip("is a container of callbacks");
  if (type?.kind === "array" && type.length !== undefined) skip("holds arrays whose lengths are not known");
  return element;
}

function resolveArray(context: Context, array: ArrayType, from: string, stars: number | undefined): ResolvedType {
  const container = array.name ? CONTAINERS[qualified(array.name, from)] : undefined;
  if (container === "GByteArray") return { spec: { array: "uint8", container }, depth: 1 };
  let element = resolveElement(context, array.element, from);
  // The scanner describes a `char *` with a length as an array of strings.
  if (!container && isString(element.spec) && stars === 1 && !array.cType?.includes("gpointer")) {
    element = { spec: "uint8", depth: 0 };
  }
  const record = recordOf(element);
  const inline = record && holdsStructs(array, record, stars);
  if (inline && !element.entry?.size && (!hasSize(record) || hasBitFields(context, element.entry))) {
    skip(`is an array of ${element.entry?.name}, whose size is not known`);
  }
  const spec = { array: element.spec, container, inline: flag(inline) };
  if (container) return { spec, depth: 1 };
  const { length, fixedSize: fixed, zeroTerminated } = array;
  if (length === undefined && !fixed && !zeroTerminated) skip("is an array of unknown length");
  if (fixed !== undefined && !(Number.isInteger(fixed) && fixed > 0)) skip("is an array with an invalid size");
  return {
    spec: { ...spec, length, fixed, zeroTerminated: flag(zeroTerminated) },
    depth: inline ? 1 : element.depth + 1,
  };
}

function resolveCollection(context: Context, type: NamedType, name: string, from: string): TypeSpec | undefined {
  const element = (index: number): ResolvedType => resolveElement(context, type.of[index], from);
  switch (name) {
    case "GLib.List":
      return { list: element(0).spec };
    case "GLib.SList":
      return { slist: element(0).spec };
    case "GLib.ByteArray":
      return { array: "uint8", container: "GByteArray" };
    case "GLib.Array":
    case "GLib.PtrArray":
      return { array: element(0).spec, container: CONTAINERS[name] };
    case "GLib.Strv":
    case "GObject.Strv":
      return { array: "utf8", zeroTerminated: true };
    case "GLib.HashTable": {
      const key = element(0);
      const isEnum = key.entry && key.depth === 0;
      if (!isString(key.spec) && !isInteger(key.spec) && !isEnum) skip("is a hash table with keys that are objects");
      return { hash: [key.spec, element(1).spec] };
    }
    default:
      return undefined;
  }
}

interface Use {
  /** The namespace whose GIR the type is written in. */
  readonly from?: string;
  /** C gets the address of the value, which accounts for one `*`. */
  readonly byAddress?: boolean;
  /** How many aliases led here. */
  readonly hops?: number;
}

/** The runtime's name for a GIR type. A skip's reason continues a sentence: "parameter x is ...". */
export function resolveType(context: Context, type: GirType, use: Use = {}): ResolvedType {
  const { from = context.namespace.name, hops = 0 } = use;
  if (type.kind === "other") {
    if (type.tag === "varargs") skip("is a variable argument list");
    skip(type.tag ? `has the unknown element <${type.tag}> for its type` : "has no type");
  }
  if (type.kind === "array") {
    const stars = starsOf(type.cType);
    return resolveArray(context, type, from, stars && stars - Number(use.byAddress ?? false));
  }
  if (!type.name) skip(`has the C type ${type.cType ?? "(none)"}, which the GIR does not describe`);
  if (type.name === "va_list") skip("is a variable argument list");
  const name = qualified(type.name, from);
  const scalar = SCALARS.get(type.name) ?? SCALARS.get(name);
  if (scalar) return { spec: scalar, depth: isString(scalar) || scalar === "error" || scalar === "pointer" ? 1 : 0 };
  const collection = resolveCollection(context, type, name, from);
  if (collection) return { spec: collection, depth: name.endsWith("Strv") ? 2 : 1 };

  const entry = context.lookup(name) ?? skip(`has the unresolved type ${type.name}`);
  const { definition } = entry;
  if (entry.unbound) skip(`has the type ${entry.name}, which is not bound: ${entry.unbound}`);
  if (definition.kind === "alias") {
    if (hops > MAX_CHAIN || (hops > 0 && definition.type.kind !== "type")) skip("is an alias that leads to no type");
    return resolveType(context, definition.type, { from: entry.namespace, hops: hops + 1 });
  }
  const byValue = definition.kind === "enumeration" || definition.kind === "bitfield";
  return { spec: entry.name, depth: byValue ? 0 : 1, entry };
}

/** A type with its correction applied. `parameters` are the names among which `length` is found. */
export function correctedType(type: GirType, patch: Corrected, parameters: readonly string[] = []): GirType {
  const named = (name: string): NamedType => ({ kind: "type", name, of: [] });
  if (patch.element && type.kind === "array") return { ...type, element: named(patch.element) };
  if (patch.element && type.kind === "type") return { ...type, of: [named(patch.element)] };
  if (!patch.type) return type;
  if (!patch.type.endsWith("[]")) return named(patch.type);
  const length = patch.length === undefined ? undefined : parameters.indexOf(patch.length);
  return { kind: "array", element: named(patch.type.slice(0, -2)), length, zeroTerminated: length === undefined };
}
