import { addon, type AnyFunction, type SignalFacts } from "../host/addon.js";
import { describe, suggestion } from "../errors/describe.js";
import { requireProperty } from "./properties.js";
import type { SignatureSpec } from "../spec.js";
import { type TypeInfo, typeInfo } from "../types/gtypes.js";
import { missingSymbolError } from "../types/installed.js";
import { instanceSlot, signatureId, typeIdOfGType } from "../types/signatures.js";

export interface Signal {
  readonly id: number;
  readonly detail: number;
  /** Dashed, with its detail. */
  readonly name: string;
  readonly signature: number;
  emit?: AnyFunction;
}

/** The values of a signal lie in GValues, which own them. */
function borrowed(spec: SignatureSpec): SignatureSpec {
  return {
    params: spec.params?.map((param) =>
      param.direction && !param.callerAllocates ? param : { ...param, transfer: undefined },
    ),
    returns: spec.returns && { ...spec.returns, transfer: undefined },
  };
}

function defineSignature(facts: SignalFacts): number {
  const owner = typeInfo(facts.owner);
  const label = `${owner.label}::${facts.name}`;
  const instance = instanceSlot(facts.owner, label);
  const spec = owner.objectEntry?.spec.signals?.[facts.name];
  if (spec && (spec.params?.length ?? 0) === facts.params.length)
    return signatureId(label, borrowed(spec), { instance });
  const slot = (gtype: bigint, what: string) => ({
    type: typeIdOfGType(gtype),
    label: `${label}: ${what}`,
    nullable: true,
  });
  return addon.defineSignature({
    label,
    instance,
    params: facts.params.map((gtype, index) => ({ name: "", ...slot(gtype, `argument ${index + 1}`) })),
    result: slot(facts.returns, "the result"),
  });
}

function unknownSignalError(type: TypeInfo, name: string): Error {
  const entries = type.lineage.flatMap(({ objectEntry }) => objectEntry ?? []);
  const owner = entries.find(({ spec }) => spec.signals && Object.hasOwn(spec.signals, name));
  if (owner) return missingSymbolError(`${owner.label}::${name}`, owner.namespace, owner.spec.signals?.[name]?.since);
  const names = entries.flatMap(({ spec }) => Object.keys(spec.signals ?? {}));
  return new TypeError(`${type.label} has no signal ${describe(name)}.${suggestion(name, names)}`);
}

const NOTIFY = "notify::";
const signatures = new Map<number, number>();

export function requireSignal(type: TypeInfo, name: unknown): Signal {
  const known = type.signals.get(name as string) as Signal | undefined;
  if (known) return known;
  if (typeof name !== "string")
    throw new TypeError(`${type.label}: a signal's name is a string, got ${describe(name)}`);
  // GObject takes any detail, and a misspelt property would just never notify.
  const detailed = name.startsWith(NOTIFY) ? NOTIFY + requireProperty(type, name.slice(NOTIFY.length)).name : name;
  const facts = name.includes("\0") ? undefined : addon.findSignal(type.gtype, detailed);
  if (!facts) throw unknownSignalError(type, name);
  let signature = signatures.get(facts.id);
  if (signature === undefined) signatures.set(facts.id, (signature = defineSignature(facts)));
  const signal = {
    id: facts.id,
    detail: facts.detail,
    name: facts.name + detailed.slice(facts.name.length),
    signature,
  };
  type.signals.set(name, signal);
  return signal;
}
