import type { ArraySpec, TypeSpec } from "../../src/runtime/spec.js";
import type { GirType, Parameter, Value } from "../parse/model.js";
import { flag, type Context } from "./context.js";
import type { ParamPlan, ValuePlan } from "./plan.js";
import { hasSize, recordOf, resolveType, starsOf, type ResolvedType } from "./resolve-type.js";
import { skip } from "./skip.js";

export function arrayOf(type: TypeSpec): ArraySpec | undefined {
  return typeof type === "object" && "array" in type ? type : undefined;
}

/** Annotations can be wrong, and the C type cannot: where the two disagree, a call would corrupt memory. */
function checkAgainstC(type: GirType, resolved: ResolvedType, byAddress: boolean): void {
  const stars = starsOf(type.cType);
  if (stars === undefined) return;
  const expected = resolved.depth + Number(byAddress);
  const mismatch = `has the C type ${type.cType}, which does not fit its annotations`;
  if (stars > expected) skip(mismatch);
  // Fewer stars are fine where a typedef hides them.
  const base = type.cType?.replace(/\b(const|volatile)\b|[\s*]/g, "") ?? "";
  const record = recordOf(resolved);
  if (record && !record.disguised && base === record.cType && stars < expected) {
    skip(stars === 0 ? "is a struct that is passed by value" : mismatch);
  }
  if (byAddress && stars < expected && /^g?(u?(char|int\d*|long|size)|float|double|boolean)$/.test(base))
    skip(mismatch);
}

function planValue(value: Value, resolved: ResolvedType): ValuePlan {
  if (resolved.spec === "pointer") skip("is an untyped pointer");
  const isPointer = resolved.depth > 0;
  return {
    type: resolved.spec,
    nullable: flag(value.nullable && isPointer),
    transfer: value.transfer !== "none" && isPointer ? value.transfer : undefined,
    doc: value.doc,
  };
}

export function planResult(context: Context, value: Value): ValuePlan {
  const resolved = resolveType(context, value.type);
  if (resolved.entry?.definition.kind === "callback") skip("is a C function pointer");
  const plan = planValue(value, resolved);
  checkAgainstC(value.type, resolved, false);
  return plan;
}

/** Whether the caller supplies an out parameter's memory. The C type knows better than the annotation. */
function isFilledInPlace(context: Context, { type, direction, callerAllocates }: Parameter): boolean {
  if (direction === "in") return false;
  const stars = /pointer\s*\*/.test(type.cType ?? "") ? 2 : starsOf(type.cType);
  if (type.kind === "array") return stars ? stars === 1 || (callerAllocates && !type.name) : callerAllocates;
  const resolved = resolveType(context, type);
  const record = recordOf(resolved);
  if (record && !record.disguised && stars) return stars === 1;
  return callerAllocates && resolved.depth > 0 && stars !== 2;
}

/** A parameter that JavaScript sees. With `incoming`, C calls JavaScript. */
export function planParameter(context: Context, parameter: Parameter, incoming: boolean): ParamPlan {
  const inPlace = isFilledInPlace(context, parameter);
  const byAddress = parameter.direction !== "in" && !inPlace;
  const resolved = resolveType(context, parameter.type, { byAddress });
  const plan = { name: parameter.name, ...planValue(parameter, resolved) };
  checkAgainstC(parameter.type, resolved, byAddress);
  const record = recordOf(resolved);
  if (parameter.direction === "in") {
    if (record && !record.typeName && plan.transfer) skip("takes over a struct that cannot be copied");
    return plan;
  }
  if (resolved.entry?.definition.kind === "callback") skip("gives out a C function pointer");
  if (!inPlace) return { ...plan, direction: parameter.direction };

  // What C changes in place needs no way back.
  const changedInPlace = { ...plan, transfer: undefined };
  const array = arrayOf(resolved.spec);
  if (array?.array === "uint8" && array.length !== undefined && !incoming) {
    return { ...changedInPlace, nullable: undefined, buffer: true };
  }
  if (record && parameter.direction === "inout") return changedInPlace;
  const canAllocate = record
    ? hasSize(record) || resolved.entry?.size
    : array?.container === "GArray" || array?.fixed !== undefined;
  if (!canAllocate || parameter.direction === "inout") skip("is memory of unknown size for C to fill");
  return { ...plan, nullable: undefined, direction: "out", callerAllocates: true };
}
