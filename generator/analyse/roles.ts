import type { ParamSpec } from "../../src/runtime/spec.js";
import type { Callable, GirType } from "../parse/model.js";
import type { Context, TypeEntry } from "./context.js";
import { skip } from "./skip.js";

export interface Roles {
  /** By index, the parameters that JavaScript does not see. */
  readonly hidden: ReadonlyMap<number, NonNullable<ParamSpec["role"]>>;
  /** By a callback's index, that of its destroy function. */
  readonly destroyOf: ReadonlyMap<number, number>;
  /** By a callback's index, that of its data. */
  readonly dataOf: ReadonlyMap<number, number>;
}

export function isPointer(type: GirType): boolean {
  return type.kind === "type" && (type.name === "gpointer" || type.name === "gconstpointer");
}

export function callbackOf(context: Context, type: GirType): TypeEntry<Callable> | undefined {
  let entry = type.kind === "type" && type.name ? context.lookup(type.name) : undefined;
  if (entry?.definition.kind === "alias" && entry.definition.type.kind === "type") {
    entry = context.lookup(entry.definition.type.name ?? "", entry.namespace);
  }
  return entry?.definition.kind === "callback" ? (entry as TypeEntry<Callable>) : undefined;
}

/**
 * Finds the parameters that only serve others. GIRs link a callback to its data and destroy function from either
 * end, or not at all, so the usual order of the three fills the gaps.
 */
export function assignRoles(context: Context, { kind, parameters, returns }: Callable): Roles {
  const hidden = new Map<number, NonNullable<ParamSpec["role"]>>();
  const destroyOf = new Map<number, number>();
  const dataOf = new Map<number, number>();
  const isData = (index: number | undefined): index is number => {
    const parameter = parameters[index ?? -1];
    return parameter?.direction === "in" && isPointer(parameter.type);
  };
  const isDestroy = (index: number | undefined): index is number => {
    const type = parameters[index ?? -1]?.type;
    return type !== undefined && /\.DestroyNotify$/.test(callbackOf(context, type)?.name ?? "");
  };

  for (const { type } of returns ? [...parameters, returns] : parameters) {
    if (type.kind !== "array" || type.length === undefined) continue;
    if (!parameters[type.length]) skip("an array's length is a parameter that it does not have");
    hidden.set(type.length, "length");
  }
  parameters.forEach((parameter, index) => {
    if (parameter.skip && !hidden.has(index)) hidden.set(index, "skip");
    if (
      kind === "callback" &&
      isData(index) &&
      (parameter.closure === index || /^(user_?)?data$/.test(parameter.name))
    ) {
      const isLast = !parameters.some((other, at) => at !== index && other.closure === at);
      if (parameter.closure === index || isLast) hidden.set(index, "closure");
    }
    if (!callbackOf(context, parameter.type) || isDestroy(index)) return;
    const pointsHere = parameters.findIndex((other) => other.closure === index && isPointer(other.type));
    const data = [parameter.closure, pointsHere].find(isData) ?? (isData(index + 1) ? index + 1 : undefined);
    const destroy = [parameter.destroy, data === undefined ? undefined : data + 1].find(isDestroy);
    if (data !== undefined) hidden.set(data, parameter.skip ? "skip" : "closure");
    if (data !== undefined) dataOf.set(index, data);
    if (destroy === undefined) return;
    // One destroy function cannot speak for two callbacks.
    if (hidden.get(destroy) === "destroy") return;
    hidden.set(destroy, parameter.skip ? "skip" : "destroy");
    destroyOf.set(index, destroy);
  });
  return { hidden, destroyOf, dataOf };
}
