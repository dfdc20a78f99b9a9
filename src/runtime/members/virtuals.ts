/* Virtual methods: where each lies, and `super.virtual_x()` into C. overrides.ts has the other direction. */
import { addon, type AnyFunction, type VirtualSlot } from "../host/addon.js";
import { methodStub } from "./callables.js";
import { noteChaining } from "./chaining.js";
import type { VirtualSpec } from "../spec.js";
import type { ObjectEntry, TypeInfo } from "../types/gtypes.js";
import { missingSymbolError, virtualOffset } from "../types/installed.js";
import { instanceSlot, signatureId } from "../types/signatures.js";

export const VIRTUAL_PREFIX = "virtual_";
/** The addon always chains these up itself, and then tells the instance. */
export const ALWAYS_CHAINED = ["constructed", "dispose"];
export const NOT_OVERRIDABLE: Readonly<Record<string, string>> = {
  finalize: "no JavaScript is left of an object by then",
  getProperty: "write a getter for the property instead",
  setProperty: "write a setter for the property instead",
};

const chainUpMethods = new WeakSet<object>();

export function locate(
  entry: ObjectEntry,
  type: TypeInfo,
  name: string,
  spec = entry.spec.virtuals?.[name] as VirtualSpec,
): VirtualSlot & { signature: number } {
  const label = `${entry.label}.${VIRTUAL_PREFIX}${name}`;
  const offset = virtualOffset(entry, spec.slot);
  if (offset === undefined) throw missingSymbolError(label, entry.namespace, spec.since);
  const signature = signatureId(label, spec, { instance: instanceSlot(type.gtype, label) });
  return { offset, signature, interface: entry.spec.kind === "interface" ? type.gtype : undefined };
}

export function chainUpMethod(entry: ObjectEntry, type: TypeInfo, name: string): AnyFunction {
  const isManaged = entry.label === "GObject.Object" && (ALWAYS_CHAINED.includes(name) || name in NOT_OVERRIDABLE);
  const stub = methodStub(`${entry.label}.${VIRTUAL_PREFIX}${name}`, entry.spec.virtuals?.[name] as VirtualSpec, () =>
    isManaged ? () => undefined : (addon.bindCall(locate(entry, type, name)) as AnyFunction),
  );
  const method = noteChaining(VIRTUAL_PREFIX + name, stub);
  chainUpMethods.add(method);
  return method;
}

export function isChainUp(method: object): boolean {
  return chainUpMethods.has(method);
}

/** Whether the instance's class has code of its own for that virtual method. */
export function isOverridden(instance: object, name: string): boolean {
  const method: unknown = Reflect.get(instance, VIRTUAL_PREFIX + name);
  return typeof method === "function" && !chainUpMethods.has(method);
}
