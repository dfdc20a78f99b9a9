/* Which values GObject turns into which, as `g_value_type_transformable` has it. */
import { FUNDAMENTALS } from "./fundamentals.js";
import type { TypeInfo } from "./type-source.js";
import { isObjectType } from "./types.js";

type Kind = "boolean" | "integer" | "float" | "string" | "enum" | "flags" | "object" | "other";

const TARGETS: Readonly<Record<Kind, string>> = {
  boolean: "boolean integer enum flags string",
  integer: "boolean integer float enum flags string",
  float: "integer float string",
  enum: "integer enum flags string",
  flags: "integer flags string",
  string: "string",
  object: "object",
  other: "",
};

function kindOf(type: TypeInfo): Kind {
  if (isObjectType(type)) return "object";
  const kind = FUNDAMENTALS.get(type.name) ?? type.kind;
  return kind === "integer64" ? "integer" : kind;
}

export function converts(from: TypeInfo, to: TypeInfo): boolean {
  if (from.name === to.name || (from.name === "GType" && to.name === "gpointer")) return true;
  // A kind of expression or of event descends from its base, which is not known here.
  if (kindOf(from) === "other" && kindOf(to) === "other" && /(Expression|Event|Node)$/.test(to.name)) return true;
  return TARGETS[kindOf(from)].includes(kindOf(to));
}

/** Whether no object is of both types, so that one only ever turns into null. */
export function areDisjoint(from: TypeInfo, to: TypeInfo): boolean {
  if (from.kind !== "class" || to.kind !== "class" || from.open || to.open) return false;
  return !from.isA(to.name) && !to.isA(from.name);
}

export function isNumeric(type: TypeInfo): boolean {
  return !["string", "object", "other"].includes(kindOf(type));
}
