import type { Constant } from "../parse/model.js";
import type { Context } from "./context.js";
import type { ConstantPlan } from "./plan.js";
import { resolveType, type ResolvedType } from "./resolve-type.js";
import { isString, isWide } from "./scalars.js";
import { orSkip, skip, Skip } from "./skip.js";

function valueOf(text: string, { spec, depth }: ResolvedType): ConstantPlan["value"] {
  if (isString(spec)) return text;
  if (depth > 0 || spec === "gtype") skip("its value is a pointer or a GType, which the GIR cannot hold");
  if (spec === "boolean") return text === "true" || text === "1";
  const number = text.trim() ? Number(text) : NaN;
  if (isWide(spec) ? !/^-?\d+$/.test(text) : !Number.isFinite(number)) {
    skip(`its value ${JSON.stringify(text)} is not a number of its type`);
  }
  return isWide(spec) ? { bigint: BigInt(text).toString() } : number;
}

export function planConstant(context: Context, symbol: string, constant: Constant): ConstantPlan {
  context.admit(symbol, constant);
  const resolved = orSkip(() => resolveType(context, constant.type));
  if (resolved instanceof Skip) skip(`it ${resolved.reason}`);
  return {
    kind: "constant",
    name: constant.name,
    cType: constant.cType,
    ...context.documented(symbol, constant),
    type: resolved.spec === "unichar" ? "uint32" : resolved.spec,
    value: valueOf(constant.value ?? skip("it has no value"), resolved),
  };
}
