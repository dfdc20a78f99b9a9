/* An optional parameter that cannot be bound gets NULL, so that its function is of use all the same. */
import type { Callable, Parameter } from "../parse/model.js";
import type { Context } from "./context.js";
import type { ParamPlan } from "./plan.js";
import { starsOf } from "./resolve-type.js";
import { callbackOf, isPointer, type Roles } from "./roles.js";

/** The scanner marks every untyped pointer as nullable, so only its name says that C does no more than pass it on. */
const PASSED_ON = /(^|_)user_?data$|_tag$/;

function isDestroy(context: Context, parameter: Parameter | undefined): boolean {
  return /\.DestroyNotify$/.test((parameter && callbackOf(context, parameter.type)?.name) ?? "");
}

function mayBeNull(context: Context, { parameters, returns }: Callable, index: number): boolean {
  const parameter = parameters[index] as Parameter;
  const { type, direction, nullable, name } = parameter;
  if (direction !== "in") return direction === "out" && parameter.optional && starsOf(type.cType) !== 0;
  if (!nullable) return false;
  const hasDestroy =
    isDestroy(context, parameter) || [-1, 1].some((step) => isDestroy(context, parameters[index + step]));
  if (isPointer(type) || isDestroy(context, parameter)) {
    if (!hasDestroy) return PASSED_ON.test(name);
    // Beside an array, a destroy function means that C keeps the array itself.
    if (parameters.some((other) => other.type.kind === "array")) return false;
    const doesMore = parameters.length > 2 || (returns?.type.kind === "type" && returns.type.name !== "none");
    return doesMore;
  }
  return type.kind !== "other" && (callbackOf(context, type) !== undefined || Boolean(starsOf(type.cType)));
}

/**
 * What stands for a parameter that cannot be bound, if NULL will do. One that goes in keeps its place and takes `null`,
 * as in GJS and node-gtk. One that comes out is no result.
 */
export function asNull(context: Context, callable: Callable, index: number): ParamPlan | undefined {
  const parameter = callable.parameters[index];
  if (!parameter || !mayBeNull(context, callable, index)) return undefined;
  const { name, direction } = parameter;
  if (direction === "out" || isDestroy(context, parameter)) return { name, type: "pointer", role: "skip" };
  return { name, type: "pointer", nullable: true, doc: "Always `null`: only C code can give it a value." };
}

/** What only served a parameter that is now NULL, as its data, destroy function or length, gets a zero. */
export function withoutServants(
  params: ParamPlan[],
  { parameters }: Callable,
  roles: Roles,
  nulled: number[],
): ParamPlan[] {
  const servantsOf = (index: number): (number | undefined)[] => {
    const type = parameters[index]?.type;
    return [roles.dataOf.get(index), roles.destroyOf.get(index), type?.kind === "array" ? type.length : undefined];
  };
  const needed = new Set(params.flatMap((_, index) => (nulled.includes(index) ? [] : servantsOf(index))));
  const idle = new Set(nulled.flatMap(servantsOf).filter((index) => !needed.has(index)));
  return params.map((param, index) => (idle.has(index) ? { ...param, role: "skip" } : param));
}
