import type { TypeName } from "../../src/runtime/spec.js";
import type { Callable, ObjectType } from "../parse/model.js";
import { Names, type BoundCallable } from "./callables.js";
import { flag, type Context, type TypeEntry } from "./context.js";
import { camelCase, dashed } from "./names.js";
import type { PropertyPlan, SignalPlan, SignaturePlan, VirtualPlan } from "./plan.js";
import { planProperty } from "./property.js";
import { isInteger } from "./scalars.js";
import { planSignature } from "./signature.js";
import { skip } from "./skip.js";

const NOT_AN_OBJECT = "its class does not descend from GObject.Object";

function ofKind({ callables }: ObjectType, kind: Callable["kind"]): Callable[] {
  return callables.filter((callable) => callable.kind === kind);
}

export function planVirtuals(context: Context, { name: owner, definition }: TypeEntry<ObjectType>, isObject: boolean) {
  const names = new Names();
  return ofKind(definition, "virtual-method").flatMap((virtual): VirtualPlan | [] => {
    const symbol = `${owner}.virtual_${virtual.name}`;
    const plan = context.attempt(symbol, () => {
      context.admit(symbol, virtual);
      if (!isObject) skip(NOT_AN_OBJECT);
      if (!virtual.instance) skip("it is called on the class, not on an instance");
      const signature = planSignature(context, symbol, virtual);
      const name = camelCase(virtual.name);
      names.claim(name, symbol);
      return { name, slot: virtual.name, ...context.documented(symbol, virtual), ...signature };
    });
    return plan ?? [];
  });
}

/** Whether the one result has a zero that C can take: false, 0 or a NULL that is allowed. */
function hasZeroResult(context: Context, { returns, params }: SignaturePlan): boolean {
  if (!returns || returns.skip || params.some((param) => param.direction && !param.callerAllocates)) return false;
  const { type, nullable } = returns;
  const kind = typeof type === "string" && type.includes(".") ? context.lookup(type)?.definition.kind : undefined;
  return nullable || type === "boolean" || isInteger(type) || kind === "enumeration" || kind === "bitfield";
}

export function planSignals(context: Context, { name: owner, definition }: TypeEntry<ObjectType>, isObject: boolean) {
  const names = new Names();
  return ofKind(definition, "signal").flatMap((signal): SignalPlan | [] => {
    const name = dashed(signal.name);
    const symbol = `${owner}::${name}`;
    const plan = context.attempt(symbol, () => {
      context.admit(symbol, signal);
      if (!isObject) skip(NOT_AN_OBJECT);
      const signature = planSignature(context, symbol, signal);
      names.claim(name, symbol);
      // The details of `notify` are the properties, each of which is declared.
      const detailed = flag(signal.detailed && symbol !== "GObject.Object::notify");
      return {
        name,
        detailed,
        mayBeSilent: flag(hasZeroResult(context, signature)),
        ...context.documented(symbol, signal),
        ...signature,
      };
    });
    return plan ?? [];
  });
}

export function planProperties(
  context: Context,
  { name: owner, definition }: TypeEntry<ObjectType>,
  isObject: boolean,
  methods: readonly BoundCallable[],
): PropertyPlan[] {
  const names = new Names();
  return definition.properties.flatMap((property) => {
    const symbol = `${owner}:${dashed(property.name)}`;
    const plan = context.attempt(symbol, () => {
      if (!isObject) skip(NOT_AN_OBJECT);
      const planned = planProperty(context, symbol, property, methods);
      names.claim(planned.camelName, symbol);
      return planned;
    });
    return plan ?? [];
  });
}

/** C constructors are declared to return a base class, such as `GtkWidget *`, but make their own. */
export function withOwnResult(callable: BoundCallable, owner: TypeName, ancestry: readonly TypeName[]): BoundCallable {
  const { returns } = callable.plan;
  if (callable.source.kind !== "constructor" || !returns || !ancestry.includes(returns.type as TypeName)) {
    return callable;
  }
  return { ...callable, plan: { ...callable.plan, returns: { ...returns, type: owner } } };
}

/** Marks a property's setter method, so that the property's range holds for it too. */
export function withSetProperty(callable: BoundCallable, properties: readonly PropertyPlan[]): BoundCallable {
  const { plan, source } = callable;
  if (!callable.isMethod || plan.params.length !== 1 || !source.name.startsWith("set_")) return callable;
  const sets = properties.find((property) => property.setter === plan.c)?.name;
  return sets ? { ...callable, plan: { ...plan, sets } } : callable;
}
