/* Checks the properties and signals of a spec, and puts them as GObject wants them. */
import type { NewSignal } from "../runtime/host/addon.js";
import type { ClassDefinition } from "../runtime/members/class-definition.js";
import { describe, suggestion } from "../runtime/errors/describe.js";
import { typeOfClass } from "../runtime/types/classes.js";
import { camelCase, dashed } from "../runtime/names.js";
import { gtypeNamed, type TypeInfo, typeInfo } from "../runtime/types/gtypes.js";
import type { PropertyDeclaration, SignalDeclaration } from "./spec-types.js";

type Limits = readonly [min: number | bigint, max: number | bigint];

const BASIC_TYPES: Readonly<Record<string, { gtype: string; empty?: unknown; limits?: Limits }>> = {
  boolean: { gtype: "gboolean", empty: false },
  int: { gtype: "gint", limits: [-(2 ** 31), 2 ** 31 - 1] },
  uint: { gtype: "guint", limits: [0, 2 ** 32 - 1] },
  int64: { gtype: "gint64", limits: [-(2n ** 63n), 2n ** 63n - 1n] },
  double: { gtype: "gdouble", limits: [-Infinity, Infinity] },
  string: { gtype: "gchararray", empty: "" },
  strv: { gtype: "GStrv", empty: [] },
  any: { gtype: "GirderAny" },
};
const VALID_NAME = /^[A-Za-z][\w-]*$/;
const MAX_SIGNAL_PARAMS = 24;
const PROPERTY_FUNDAMENTALS = ["GEnum", "GFlags", "GBoxed", "GVariant"];

export function checkKeys(label: string, value: unknown, known: readonly string[]): void {
  if (typeof value !== "object" || value === null)
    throw new TypeError(`${label} must be an object, got ${describe(value)}`);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new TypeError(`${label} has no option "${unknown}".${suggestion(unknown, known)}`);
}

function resolveType(label: string, type: unknown): TypeInfo {
  const isBasic = typeof type === "string" && Object.hasOwn(BASIC_TYPES, type);
  const found = isBasic ? typeInfo(gtypeNamed(BASIC_TYPES[type]?.gtype)) : typeOfClass(type);
  if (found) return found;
  const names = Object.keys(BASIC_TYPES).map((name) => `"${name}"`);
  throw new TypeError(
    `${label}: the type must be ${names.join(", ")}, a class, an enum or flags, got ${describe(type)}`,
  );
}

function readNumbers(label: string, declared: PropertyDeclaration, [lowest, highest]: Limits) {
  const read = (
    what: "min" | "max" | "default",
    fallback: number | bigint,
    from: number | bigint,
    to: number | bigint,
  ) => {
    const value = declared[what] ?? fallback;
    const isWhole = typeof value === "bigint" || Number.isInteger(value);
    if (typeof value !== "number" && (typeof value !== "bigint" || declared.type !== "int64")) {
      throw new TypeError(`${label}: ${what} must be a number, got ${describe(value)}`);
    }
    if (!(value >= from && value <= to) || (declared.type !== "double" && !isWhole)) {
      const kind = declared.type === "double" ? "" : "a whole number ";
      throw new RangeError(`${label}: ${what} must be ${kind}between ${from} and ${to}, got ${describe(value)}`);
    }
    return declared.type === "int64" ? BigInt(value) : value;
  };
  const min = read("min", lowest, lowest, highest);
  const max = read("max", highest, min, highest);
  return { min, max, default: read("default", min > 0 ? min : max < 0 ? max : 0, min, max) };
}

function isValidDefault(declared: PropertyDeclaration, type: TypeInfo, value: unknown): boolean {
  const isText = (item: unknown): boolean => typeof item === "string" && !item.includes("\0");
  const members = Object.values(type.facts.nicks ?? {});
  if (declared.type === "any") return true;
  if (declared.type === "boolean") return typeof value === "boolean";
  if (declared.type === "string") return value === null || isText(value);
  if (declared.type === "strv") return value === null || (Array.isArray(value) && value.every(isText));
  if (type.facts.fundamental === "GEnum") return members.includes(value as number);
  if (type.facts.fundamental === "GFlags")
    return typeof value === "number" && !(value & ~members.reduce((a, b) => a | b, 0));
  return value === null || (typeof declared.type === "function" && value instanceof declared.type);
}

function readDefault(label: string, declared: PropertyDeclaration, type: TypeInfo): unknown {
  const members = Object.values(type.facts.nicks ?? {});
  const member = type.facts.fundamental === "GFlags" || members.includes(0) ? 0 : members[0];
  const empty = typeof declared.type === "string" ? BASIC_TYPES[declared.type]?.empty : (member ?? null);
  const value = declared.default === undefined ? empty : declared.default;
  if (!isValidDefault(declared, type, value))
    throw new TypeError(`${label}: ${describe(value)} is no default for its type`);
  if (declared.min !== undefined || declared.max !== undefined)
    throw new TypeError(`${label}: only a number has min and max`);
  return value;
}

export function declareProperty(
  owner: string,
  key: string,
  declared: PropertyDeclaration,
): ClassDefinition["properties"][number] {
  const label = `${owner}.${key}`;
  if (!VALID_NAME.test(key))
    throw new TypeError(`${label}: a property's name is a letter, then letters, digits, "-" or "_"`);
  checkKeys(label, declared, ["type", "default", "min", "max", "readOnly", "constructOnly"]);
  if (declared.readOnly && declared.constructOnly)
    throw new TypeError(`${label} cannot be both readOnly and constructOnly`);
  const type = resolveType(label, declared.type);
  const basic = typeof declared.type === "string" ? BASIC_TYPES[declared.type] : undefined;
  if (!basic && !type.isA("GObject") && !PROPERTY_FUNDAMENTALS.includes(type.facts.fundamental)) {
    throw new TypeError(`${label}: a property cannot be of type ${type.label}. Use "any".`);
  }
  const values = basic?.limits
    ? readNumbers(label, declared, basic.limits)
    : { default: readDefault(label, declared, type) };
  return {
    ...values,
    name: dashed(key),
    accessor: key.includes("-") ? camelCase(key) : key,
    gtype: type.gtype,
    readOnly: declared.readOnly,
    constructOnly: declared.constructOnly,
    holdsAnything: declared.type === "any",
    neverNull: (declared.type === "string" || declared.type === "strv") && values.default !== null,
  };
}

export function declareSignal(owner: string, key: string, declared: SignalDeclaration): NewSignal {
  const label = `${owner}::${key}`;
  if (!VALID_NAME.test(key))
    throw new TypeError(`${label}: a signal's name is a letter, then letters, digits, "-" or "_"`);
  checkKeys(label, declared, ["params", "returns"]);
  const { params = [], returns } = declared;
  if (!Array.isArray(params) || params.length > MAX_SIGNAL_PARAMS) {
    throw new TypeError(
      `${label}: params must be a list of at most ${MAX_SIGNAL_PARAMS} types, got ${describe(params)}`,
    );
  }
  return {
    name: key.replaceAll("_", "-"),
    params: params.map((type) => resolveType(label, type).gtype),
    returns: returns === undefined ? gtypeNamed("void") : resolveType(label, returns).gtype,
  };
}
