import type { Callable } from "../parse/model.js";
import type { Corrected } from "./corrections.js";
import type { ParamPlan } from "./plan.js";
import { isInteger, isSigned, isString } from "./scalars.js";

const LENGTH_NAME = /^(len|length|n_bytes|size)$|_(len|length)$/;

function stringBefore(params: readonly ParamPlan[], index: number): number {
  const { name = "" } = params[index] ?? {};
  const string = params[index - 1];
  if (!string || !isString(string.type) || string.direction || !LENGTH_NAME.test(name)) return -1;
  // A key or a name is never given with its length: the number is a value that goes with it.
  const isLabel = /(^|_)(name|key|attribute|family|type|uri|path|filename|id|mode)$/.test(string.name);
  const isLimit = /^(max|min)_/.test(name);
  return isLimit || (isLabel && !name.startsWith(string.name)) ? -1 : index - 1;
}

/**
 * Ties each `length` to the string that it measures, as in `set_text(text, len)`. The runtime can then refuse a length
 * that would have C read past the string's end, and a signed one can be left out, since -1 means "all of it".
 */
export function withStringLengths(params: ParamPlan[], patches: readonly Corrected[], { kind }: Callable): ParamPlan[] {
  if (kind === "callback") return params;
  const isCalledOnly = kind !== "signal" && kind !== "virtual-method";
  return params.map((param, index) => {
    const named = patches[index]?.lengthOf;
    if (named === false || param.role || param.direction || !isInteger(param.type)) return param;
    const lengthOf = named ? params.findIndex(({ name }) => name === named) : stringBefore(params, index);
    if (lengthOf === -1) return param;
    return { ...param, lengthOf, default: isCalledOnly && isSigned(param.type) ? -1 : undefined };
  });
}
