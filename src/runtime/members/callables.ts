/* Functions and methods. Each is a small stub that binds its C function when it is first called. */
import { addon, type AnyFunction, type SlotDescription } from "../host/addon.js";
import { withPromise } from "./async-calls.js";
import { HOT_CALLS, promoteMethod } from "./hot-members.js";
import { named } from "./define.js";
import { logsFreely } from "../checks/criticals.js";
import { type ProbeDescription, propertySetBy, withRules } from "../checks/calls.js";
import type { Callee } from "../checks/matching.js";
import { narrowed } from "../checks/properties.js";
import { announceUse, cSymbol, type Entry, findNamespace, type LoadedNamespace } from "../types/namespaces.js";
import type { CallableSpec, SignatureSpec, TypeSpec } from "../spec.js";
import { gtypeNamed, type ObjectEntry, type TypeInfo, typeInfo } from "../types/gtypes.js";
import { missingSymbolError } from "../types/installed.js";
import { classSlot, instanceSlot, signatureId, type SignatureOptions, typeId } from "../types/signatures.js";
import { bindWithLifetime } from "../lifetime/calls.js";
import { stateOf } from "../lifetime/wrappers.js";

interface BindOptions extends SignatureOptions {
  readonly ownsCallbacks?: boolean;
  /** The version of the type that it belongs to. */
  readonly since?: string;
  /** The function as the rules know it. Without this it has none. */
  readonly callee?: Callee;
  readonly probe?: ProbeDescription;
}

function bindPlainly(
  namespace: LoadedNamespace | undefined,
  label: string,
  spec: CallableSpec,
  options: BindOptions,
): AnyFunction {
  const symbol = cSymbol(namespace, spec.c);
  if (!addon.hasSymbol(symbol)) throw missingSymbolError(label, namespace, spec.since ?? options.since);
  const signature = signatureId(label, spec, options);
  const { ownsCallbacks, probe } = options;
  const onlyReads = options.instance && argumentCount(spec) === 0 && /\.(get|is|has|list)[A-Z]\w*$/.test(label);
  const traits = { onlyReads, onlySets: /\.set[A-Z]\w*$/.test(label), logsFreely: logsFreely(spec.c) };
  const target = { signature, symbol, ownsCallbacks, probe, ...traits };
  return addon.bindCall(target) as AnyFunction;
}

/** The rules come first, so that a call that they refuse has done nothing. */
const bind: typeof bindPlainly = (namespace, label, spec, options) => {
  const unchecked = (probe?: ProbeDescription): AnyFunction =>
    bindWithLifetime(label, spec, options.instance !== undefined, (changed, more) =>
      bindPlainly(namespace, label, changed, { ...options, ...more, probe }),
    );
  return options.callee ? withRules(options.callee, unchecked) : unchecked();
};

/** Any C function of a loaded library. With `onClass`, its first argument is a class or a GType. */
export function bindFunction(namespace: string, label: string, spec: CallableSpec): AnyFunction {
  const instance = spec.onClass && classSlot(typeInfo(gtypeNamed("GObject")), label);
  return bind(findNamespace(namespace), label, spec, { instance });
}

function argumentCount(spec: SignatureSpec): number {
  return spec.params?.filter((param) => !param.role && param.direction !== "out").length ?? 0;
}

/** A method of an object. The usual arities have stubs of their own, as spreading arguments costs more than the call. */
export function methodStub(label: string, spec: SignatureSpec, bindCall: () => AnyFunction): AnyFunction {
  let call: AnyFunction | undefined;
  let calls = 0;
  switch (argumentCount(spec)) {
    case 0:
      return function stub(this: unknown) {
        const { handle } = stateOf(this, label);
        call ??= bindCall();
        if (++calls === HOT_CALLS) promoteMethod(this, stub, label, call);
        return call.call(this, handle);
      };
    case 1:
      return function stub(this: unknown, first) {
        const { handle } = stateOf(this, label);
        call ??= bindCall();
        if (++calls === HOT_CALLS) promoteMethod(this, stub, label, call);
        return call.call(this, handle, first);
      };
    default:
      return function (this: unknown, ...args) {
        return (call ??= bindCall()).call(this, stateOf(this, label).handle, ...args);
      };
  }
}

function finished(name: string, label: string, spec: CallableSpec, stub: AnyFunction): AnyFunction {
  return named(name, spec.finish ? withPromise(label, spec, stub) : stub);
}

function withOwnership(slot: SlotDescription, spec: CallableSpec): SlotDescription {
  return spec.consumesInstance ? { ...slot, transfer: "full" } : slot;
}

/** Setters clamp fractions themselves, but take an integer outside their property's range unchecked. */
function rangeOfSetter(type: TypeInfo, name: string, spec: CallableSpec): SignatureOptions["range"] {
  const parameterType = spec.params?.[0]?.type;
  const isInteger = parameterType === "int32" || parameterType === "uint32";
  const property = isInteger && spec.params?.length === 1 && propertySetBy(name, spec);
  return property ? narrowed(type, property, spec.sets ? addon.findProperty(type.gtype, property) : {}) : undefined;
}

export function instanceMethod(entry: ObjectEntry, type: TypeInfo, name: string, spec: CallableSpec): AnyFunction {
  const label = `${entry.label}.${name}`;
  const stub = methodStub(label, spec, () =>
    bind(entry.namespace, label, spec, {
      instance: withOwnership(instanceSlot(type.gtype, label), spec),
      range: rangeOfSetter(type, name, spec),
      // A widget's callbacks end with it. Another object's may go on after it is gone.
      ownsCallbacks: type.isA("GtkWidget"),
      callee: { owner: entry.label, name, spec, receiver: "handle", type },
    }),
  );
  return finished(name, label, spec, stub);
}

export function recordMethod(entry: Entry, name: string, spec: CallableSpec): AnyFunction {
  const label = `${entry.label}.${name}`;
  let call: AnyFunction | undefined;
  const bindCall = (): AnyFunction => {
    const instance = withOwnership({ type: typeId(entry.label as TypeSpec), label: `${label}: this` }, spec);
    return bind(entry.namespace, label, spec, {
      instance,
      callee: { owner: entry.label, name, spec, receiver: "value" },
    });
  };
  return finished(name, label, spec, function (this: unknown, ...args) {
    return (call ??= bindCall())(this, ...args);
  });
}

/** A function of a namespace, or of the type `owner`. */
export function staticFunction(
  namespace: LoadedNamespace,
  name: string,
  spec: CallableSpec,
  owner?: Entry,
): AnyFunction {
  const label = `${owner?.label ?? namespace.spec.name}.${name}`;
  const ownerSpec = owner?.spec as { gtype?: string; since?: string } | undefined;
  let call: AnyFunction | undefined;
  const bindCall = (): AnyFunction => {
    const gtype = gtypeNamed(ownerSpec?.gtype);
    const type = gtype ? typeInfo(gtype) : undefined;
    const instance = spec.onClass && type && classSlot(type, label);
    const callee: Callee = {
      owner: owner?.label ?? namespace.spec.name,
      name,
      spec,
      type,
      receiver: spec.onClass && "value",
    };
    const bound = bind(namespace, label, spec, { instance, since: ownerSpec?.since, callee });
    announceUse(namespace.spec.name, label, spec.onClass ? undefined : type);
    return bound;
  };
  return finished(name, label, spec, function (this: unknown, ...args) {
    call ??= bindCall();
    return spec.onClass ? call(this, ...args) : call(...args);
  });
}
