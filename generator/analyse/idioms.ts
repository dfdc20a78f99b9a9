/* What a value's type, name and documentation say beyond its annotations. */
import type { Callable, GirType } from "../parse/model.js";
import type { Corrected } from "./corrections.js";
import type { ParamPlan, ValuePlan } from "./plan.js";
import { arrayOf } from "./value.js";

/** Methods that store what they are given, though their C type lacks its `const`. */
const STORES = /^(set|add|insert|append|prepend|new|return|take|push|put|update)(_|$)/;
const PROPERTY_NAME = /(^|_)prop(erty)?(_name)?$/;

function isConst(type: GirType | undefined): boolean {
  return /\bconst\b/.test(type?.cType ?? "");
}

/** Whether C only reads a GValue. One that it fills has to be a `GObject.Value`, or the result would be lost. */
function onlyReads(param: ParamPlan, type: GirType | undefined, { kind, name }: Callable): boolean {
  if ((arrayOf(param.type)?.array ?? param.type) !== "GObject.Value" || param.direction) return false;
  return kind === "signal" || isConst(type) || param.transfer === "full" || (kind !== "function" && STORES.test(name));
}

function objectBefore(param: ParamPlan, before: ParamPlan | undefined): string | undefined {
  const isPair = param.type === "utf8" && before?.type === "GObject.Object" && !param.direction && !before.direction;
  return isPair && !param.nullable && !before.nullable && PROPERTY_NAME.test(param.name) ? before.name : undefined;
}

/** "or NULL if there is none", but not "or NULL on error", which is a mistake of the caller's. */
const SAYS_NULL = /\bor\s+[%`]?NULL`?(\s*[.,]|\s*$|\s+(if|when|otherwise)\b)|\bNULL`?\s+(if|otherwise)\b/;
const SAYS_FAULT = /\b(error|fail|invalid|never|NULL`?\s+if\s+\S+\s+(is|was)\s+[%`]?NULL)/i;

/** Whether a function's documentation says that it gives NULL in ordinary use, where its annotations do not. */
export function isDocumentedAsNull({ kind, returns, throws }: Callable, result: ValuePlan): boolean {
  const doc = returns?.doc;
  if (throws || result.nullable || typeof result.type !== "string" || (kind !== "function" && kind !== "method")) {
    return false;
  }
  const isPointer = returns?.type.cType?.endsWith("*") ?? false;
  return isPointer && doc !== undefined && doc.includes("NULL") && SAYS_NULL.test(doc) && !SAYS_FAULT.test(doc);
}

/** Marks the GValues that a plain value may stand for, and the strings that name a property of the object before them. */
export function withIdioms(params: ParamPlan[], patches: readonly Corrected[], callable: Callable): ParamPlan[] {
  if (callable.kind === "callback" || callable.kind === "virtual-method") return params;
  return params.map((param, index) => {
    if (param.role) return param;
    if (onlyReads(param, callable.parameters[index]?.type, callable)) return { ...param, plain: true };
    const propertyOf = patches[index]?.propertyOf ?? objectBefore(param, params[index - 1]);
    return propertyOf && callable.kind !== "signal" ? { ...param, propertyOf } : param;
  });
}
