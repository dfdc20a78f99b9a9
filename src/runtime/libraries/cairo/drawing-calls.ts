/* Most drawing is a context's methods that take numbers and return nothing. The host compiles those, which beats libffi. */
import type { Signature } from "../../../../gir/cairo/schema.js";
import { compiledContextMethods } from "../../host/cairo.js";
import { addressReader, argumentFor, isEnum } from "./arguments.js";
import type { Member } from "./bind.js";
import { MAX_DOUBLE } from "./checks.js";
import { checkStatus } from "./native.js";

const isDouble = (value: unknown): boolean => typeof value === "number" && Math.abs(value) <= MAX_DOUBLE;

/** The host's method behind Girder's checks. Undefined if the row is not of that form. */
export function bindDrawingCall(signature: Signature, label: string, canFail: boolean): Member | undefined {
  const { name, params, result, outs } = signature;
  const { [name]: method, status } = compiledContextMethods();
  const takesEnum = params.length === 1 && params.every(({ type }) => isEnum(type));
  if (!method || !status || result || outs || !(takesEnum || params.every(({ type }) => type === "double"))) return;

  const checkReceiver = addressReader("Context", label, "this");
  const checks = params.map((param) => argumentFor(param, label).convert);
  const doubles = takesEnum ? 0 : params.length;
  return function (a, b, c, d, e, f) {
    checkReceiver(this);
    const fits =
      (doubles < 1 || isDouble(a)) &&
      (doubles < 2 || isDouble(b)) &&
      (doubles < 3 || isDouble(c)) &&
      (doubles < 4 || isDouble(d)) &&
      (doubles < 5 || isDouble(e)) &&
      (doubles < 6 || isDouble(f));
    if (!fits) [a, b, c, d, e, f].forEach((value, index) => checks[index]?.(value));
    if (takesEnum) checks[0]?.(a);
    method.call(this, a, b, c, d, e, f);
    if (canFail) checkStatus(status.call(this), label);
  };
}
