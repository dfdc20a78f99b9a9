import { cairoClasses } from "../../../../gir/cairo/index.js";
import type { Parameter } from "../../../../gir/cairo/schema.js";
import { findNamespace } from "../../types/namespaces.js";
import type { ScalarName } from "../../spec.js";
import { checkNumber, checkString, refuse } from "./checks.js";
import { addressOfContext } from "./context.js";
import { addressOf, familyOf } from "./handles.js";
import { MEMORY, POINTER, type Address, type CParameter } from "./native.js";
import { structNamed } from "./structs.js";

/** How one JavaScript argument becomes C's. */
export interface Argument {
  readonly c: readonly CParameter[];
  /** Checks the value, and gives one value for each of `c`. */
  convert(value: unknown): unknown[];
}

export const SCALARS: Readonly<Record<string, ScalarName>> = {
  double: "double",
  int: "int32",
  uint: "uint32",
  boolean: "boolean",
  string: "utf8",
};

export function isEnum(type: string): boolean {
  return !(type in SCALARS || type in cairoClasses || type === "Uint8Array" || type.endsWith("[]"));
}

export function argumentFor({ name, type, nullable }: Parameter, label: string): Argument {
  const single = (c: CParameter, convert: (value: unknown) => unknown, nothing: unknown = null): Argument => ({
    c: [nullable && nothing === null ? { ...c, nullable } : c],
    convert: (value) => [nullable && (value === null || value === undefined) ? nothing : convert(value)],
  });

  if (type.endsWith("[]")) return arrayArgument(type.slice(0, -2), label, name);
  if (type === "string") return single({ type: "utf8" }, (value) => checkString(value, label, name));
  if (type === "Uint8Array") {
    return single(MEMORY, (value) =>
      process.getBuiltinModule("node:util").types.isUint8Array(value)
        ? value
        : refuse(label, name, "a Uint8Array", value),
    );
  }
  const scalar = SCALARS[type];
  if (scalar) return single({ type: scalar }, (value) => checkNumber(value, type, label, name));
  const struct = structNamed(type);
  if (struct) return single(MEMORY, (value) => struct.encode(value, label, name));
  if (type in cairoClasses) return single(POINTER, addressReader(type, label, name), 0);

  const members = new Set(Object.values(findNamespace("cairo")?.exports[type] as object).filter(Number.isInteger));
  return single({ type: "int32" }, (value) => {
    const Kind = typeof value === "number" ? RangeError : TypeError;
    return members.has(value) ? value : refuse(label, name, `a member of cairo.${type}`, value, Kind);
  });
}

export function addressReader(type: string, label: string, name: string): (value: unknown) => Address {
  const family = familyOf(type);
  const wrong = (value: unknown): never => refuse(label, name, `a cairo.${type}`, value);
  if (family === "Context") return (value) => addressOfContext(value) ?? wrong(value);
  return (value) => addressOf(value, family) ?? wrong(value);
}

/** C takes an array as its memory and then its length. */
function arrayArgument(itemType: string, label: string, name: string): Argument {
  const struct = structNamed(itemType);
  return {
    c: [MEMORY, { type: "int32" }],
    convert(value) {
      if (!Array.isArray(value)) refuse(label, name, "an array", value);
      const items = Array.from(value, (item, index) =>
        struct
          ? struct.encode(item, label, `${name}[${index}]`)
          : new Uint8Array(Float64Array.of(checkNumber(item, itemType, label, `${name}[${index}]`)).buffer),
      );
      return [Buffer.concat(items), items.length];
    },
  };
}
