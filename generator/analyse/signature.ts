import type { ParamSpec } from "../../src/runtime/spec.js";
import type { Callable, GirType, Parameter } from "../parse/model.js";
import { flag, type Context } from "./context.js";
import { NONE, type Corrected } from "./corrections.js";
import { isDocumentedAsNull, withIdioms } from "./idioms.js";
import { asNull, withoutServants } from "./optional.js";
import type { ParamPlan, SignaturePlan, ValuePlan } from "./plan.js";
import { correctedType, resolveType, starsOf } from "./resolve-type.js";
import { assignRoles, callbackOf, isPointer, type Roles } from "./roles.js";
import { isInteger, isString } from "./scalars.js";
import { orSkip, skip, Skip } from "./skip.js";
import { withStringLengths } from "./string-lengths.js";
import { arrayOf, planParameter, planResult } from "./value.js";

/** Runs `analyse`, and puts `subject` before the reason if it skips. */
function about<T>(subject: string, analyse: () => T): T {
  const result = orSkip(analyse);
  return result instanceof Skip ? skip(`${subject} ${result.reason}`) : result;
}

function withTyping<Plan extends ValuePlan>(plan: Plan, { item, declared }: Corrected): Plan {
  return item || declared ? { ...plan, item, declared } : plan;
}

function scopeOf(parameter: Parameter, destroy: number | undefined): ParamSpec["scope"] {
  const { scope } = parameter;
  if (destroy !== undefined) return "notified";
  // With no destroy function to call, nothing says when a notified callback may go.
  if (scope === "notified" || scope === "forever") return "forever";
  return scope === "async" ? scope : undefined;
}

/** A callback type's signature, with objects in place of its untyped pointers. */
function objectCallback(context: Context, parameter: Parameter, patch: Corrected): ParamPlan {
  const entry = callbackOf(context, parameter.type) ?? skip("is not a callback");
  const qualify = (type: GirType): GirType => {
    const name = type.kind === "type" && type.name && context.lookup(type.name, entry.namespace)?.name;
    return name ? { ...type, name } : type;
  };
  const { parameters, returns } = entry.definition;
  const isItem = (own: Parameter): boolean =>
    isPointer(own.type) ? !own.name.endsWith("data") : own.type.kind === "type" && own.type.name === "GObject.Object";
  const object = { type: { kind: "type", name: "GObject.Object", of: [] }, nullable: false } as const;
  const signature = planSignature(context, entry.name, {
    ...entry.definition,
    parameters: parameters.map((own) => ({ ...own, ...(isItem(own) ? object : { type: qualify(own.type) }) })),
    returns: returns && { ...returns, type: qualify(returns.type) },
  });
  const params = signature.params.map((own) => (own.type === "GObject.Object" ? { ...own, item: patch.item } : own));
  const callback = { ...signature, params };
  return {
    name: parameter.name,
    type: { callback },
    nullable: flag(parameter.nullable),
    doc: parameter.doc,
    declared: patch.declared,
  };
}

function planHidden(context: Context, parameter: Parameter, role: ParamSpec["role"]): ParamPlan {
  const { name, direction } = parameter;
  if (role === "length") {
    const plan = planParameter(context, parameter, false);
    return isInteger(plan.type) ? { ...plan, doc: undefined, role } : skip("is an array's length, but no integer");
  }
  const resolved = role === "skip" && direction === "in" && orSkip(() => resolveType(context, parameter.type));
  const isNumber = resolved && !(resolved instanceof Skip) && resolved.depth === 0 && !starsOf(parameter.type.cType);
  // C writes to an out parameter unless it checks for NULL, so one that is skipped still needs its place.
  if (role === "skip" && direction !== "in") return { ...planParameter(context, parameter, false), role };
  return { name, type: isNumber ? resolved.spec : "pointer", role };
}

function planParameters(context: Context, callable: Callable, patches: Corrected[], roles: Roles): ParamPlan[] {
  const incoming = ["callback", "signal", "virtual-method"].includes(callable.kind);
  const planOne = (parameter: Parameter, index: number): ParamPlan => {
    const patch = patches[index] ?? {};
    const role = roles.hidden.get(index);
    if (role) return planHidden(context, parameter, role);
    const plan = patch.getsObjects
      ? objectCallback(context, parameter, patch)
      : withTyping(planParameter(context, parameter, incoming), patch);
    if (!callbackOf(context, parameter.type)) return plan;
    if (plan.type === "GLib.DestroyNotify") skip("is a destroy function that belongs to no callback");
    if (callable.kind === "signal") skip("is a C function pointer");
    const destroy = roles.destroyOf.get(index);
    const scope = scopeOf(parameter, destroy) ?? (plan.type === "Gio.AsyncReadyCallback" ? "async" : undefined);
    return { ...plan, transfer: undefined, scope, destroy };
  };
  const nulled: number[] = [];
  const params = callable.parameters.map((parameter, index) => {
    const plan = orSkip(() => planOne(parameter, index));
    if (!(plan instanceof Skip)) return plan;
    nulled.push(index);
    const standIn = incoming ? undefined : asNull(context, callable, index);
    return standIn ?? skip(`its parameter "${parameter.name}" ${plan.reason}`);
  });
  return nulled.length ? withoutServants(params, callable, roles, nulled) : params;
}

/** JavaScript gives no length, so one that goes in must come from an array that goes in. */
function checkLengths({ params }: SignaturePlan): void {
  params.forEach((length, index) => {
    if (length.role !== "length") return;
    const goesIn = params.some((array) => arrayOf(array.type)?.length === index && array.direction !== "out");
    if (goesIn === (length.direction === "out")) {
      skip(`its parameter "${length.name}" is the length of an array that goes the other way`);
    }
  });
}

/** A function that says "false" instead of throwing leaves its out parameters unset. */
function withUnsetResults(signature: SignaturePlan, context: Context, patches: Corrected[]): SignaturePlan {
  if (signature.returns?.type !== "boolean" || signature.throws) return signature;
  const params = signature.params.map((param, index) => {
    const { type } = param;
    if (param.direction !== "out" || param.callerAllocates || param.role || typeof type !== "string") return param;
    const kind = type.includes(".") ? context.lookup(type)?.definition.kind : undefined;
    const mayBeNull = kind ? kind !== "enumeration" && kind !== "bitfield" : isString(type) || type === "error";
    return mayBeNull && patches[index]?.nullable !== false ? { ...param, nullable: true as const } : param;
  });
  return { ...signature, params };
}

function corrected(callable: Callable, patches: readonly Corrected[], resultPatch: Corrected): Callable {
  const { parameters, returns } = callable;
  const names = parameters.map((parameter) => parameter.name);
  return {
    ...callable,
    parameters: parameters.map((parameter, index) => {
      const patch = patches[index] ?? NONE;
      const type = correctedType(parameter.type, patch, names);
      return { ...parameter, ...patch, type, skip: parameter.skip || patch.hidden === true };
    }),
    returns: returns && { ...returns, ...resultPatch, type: correctedType(returns.type, resultPatch, names) },
  };
}

function planReturns(context: Context, callable: Callable, patch: Corrected): SignaturePlan["returns"] {
  const { returns } = callable;
  if (!returns || (returns.type.kind === "type" && returns.type.name === "none")) return undefined;
  const result = withTyping(
    about("its result", () => planResult(context, returns)),
    patch,
  );
  if (returns.skip) return { ...result, skip: true };
  return patch.nullable === undefined && isDocumentedAsNull(callable, result) ? { ...result, nullable: true } : result;
}

/** The parameters and result of any callable, with its corrections applied. */
export function planSignature(context: Context, symbol: string, original: Callable): SignaturePlan {
  if (original.unknownChild) skip(`it has the unknown element <${original.unknownChild}>`);
  const patches = original.parameters.map(({ name }) => context.corrections.ofValue(symbol, name));
  const resultPatch = context.corrections.ofValue(symbol, "return");
  const isCorrected = resultPatch !== NONE || patches.some((patch) => patch !== NONE);
  const callable = isCorrected ? corrected(original, patches, resultPatch) : original;

  const params = planParameters(context, callable, patches, assignRoles(context, callable));
  const signature = {
    params: withIdioms(withStringLengths(params, patches, callable), patches, callable),
    returns: planReturns(context, callable, resultPatch),
    throws: flag(callable.throws),
  };
  checkLengths(signature);
  return withUnsetResults(signature, context, patches);
}
