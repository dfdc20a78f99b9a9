import type {
  CallableSpec,
  ParamSpec,
  SignatureSpec,
  SymbolSpec,
  TypeSpec,
  ValueSpec,
} from "../../src/runtime/spec.js";
import type { CallablePlan, ObjectPlan, ParamPlan, SignaturePlan, SymbolPlan, ValuePlan } from "../analyse/plan.js";

/* The plan without what only the declarations need. A key that is `undefined` does not reach the JSON. */

function table<Plan extends { name: string }, Spec>(plans: readonly Plan[], specOf: (plan: Plan) => Spec) {
  return plans.length ? Object.fromEntries(plans.map((plan) => [plan.name, specOf(plan)])) : undefined;
}

function typeSpec(type: TypeSpec): TypeSpec {
  const isCallback = typeof type === "object" && "callback" in type;
  return isCallback ? { callback: signatureSpec(type.callback as SignaturePlan) } : type;
}

function valueSpec({ type, nullable, transfer, plain }: ValuePlan): ValueSpec {
  return { type: typeSpec(type), nullable, transfer, plain };
}

function paramSpec(plan: ParamPlan): ParamSpec {
  const { name, direction, callerAllocates, role, scope, destroy, lengthOf } = plan;
  return {
    name,
    ...valueSpec(plan),
    direction,
    callerAllocates,
    role,
    scope,
    destroy,
    default: plan.default,
    lengthOf,
  };
}

function signatureSpec({ params, returns, throws }: SignaturePlan): SignatureSpec {
  return {
    params: params.length ? params.map(paramSpec) : undefined,
    returns: returns && { ...valueSpec(returns), skip: returns.skip },
    throws,
  };
}

function callableSpec(plan: CallablePlan): CallableSpec {
  const { c, since, consumesInstance, onClass, finish, sets } = plan;
  return { c, ...signatureSpec(plan), since, consumesInstance, onClass, finish, sets };
}

function objectMembers(plan: ObjectPlan) {
  return {
    methods: table(plan.methods, callableSpec),
    virtuals: table(plan.virtuals, (one) => ({ slot: one.slot, ...signatureSpec(one), since: one.since })),
    properties: table(plan.properties, ({ type, nullable, access, accessor, getter, setter, since }) => {
      return { type, nullable, access, accessor, getter, setter, since };
    }),
    signals: table(plan.signals, (one) => ({ ...signatureSpec(one), since: one.since })),
  };
}

/** Nothing for what is not among a namespace's `symbols`. */
export function symbolSpec(plan: SymbolPlan): SymbolSpec | undefined {
  if (plan.kind === "alias" || plan.kind === "constant") return undefined;
  if (plan.kind === "function") return { kind: plan.kind, ...callableSpec(plan) };
  if (plan.kind === "callback") return { kind: plan.kind, ...signatureSpec(plan) };
  const common = { gtype: plan.gtype, since: plan.since, statics: table(plan.statics, callableSpec) };
  switch (plan.kind) {
    case "interface":
      return { kind: plan.kind, ...common, gtype: plan.gtype, ...objectMembers(plan) };
    case "class": {
      const { kind, gtype, parent, fundamental, construct, notConstructible, requires } = plan;
      return {
        kind,
        ...common,
        gtype,
        parent,
        fundamental,
        construct,
        notConstructible,
        requires,
        ...objectMembers(plan),
      };
    }
    case "record": {
      const fields = table(plan.fields, ({ field, type, writable, inline, length }) => {
        return { field, type, writable, inline, length };
      });
      return {
        kind: plan.kind,
        ...common,
        construct: plan.construct,
        size: plan.size,
        methods: table(plan.methods, callableSpec),
        fields,
      };
    }
    default: {
      const names = plan.members.flatMap(({ name, alias, value }) => [name, alias ?? name].map((one) => [one, value]));
      const { kind, errorDomain, open } = plan;
      return { kind, ...common, members: Object.fromEntries(names), errorDomain, open };
    }
  }
}
