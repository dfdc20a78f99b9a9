import { describe } from "../errors/describe.js";
import { findState } from "../lifetime/wrappers.js";
import { typeOfClass } from "../types/classes.js";
import { type TypeInfo, typeInfo } from "../types/gtypes.js";

/** The type of a class, an instance or a GType. */
export function typeOf(value: unknown): TypeInfo {
  const type = typeof value === "bigint" ? typeInfo(value) : (findState(value)?.type ?? typeOfClass(value));
  if (!type) throw new TypeError(`Expected a GObject class, an instance of one or a GType, got ${describe(value)}`);
  return type;
}

export function gtypeOf(value: unknown): bigint {
  return typeOf(value).gtype;
}
