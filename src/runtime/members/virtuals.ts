/* Virtual methods: `super.virtual_x()` into C, and C into a subclass's `virtual_x()`. */
import { addon, type AnyFunction, type VirtualSlot } from "../host/addon.js";
import { methodStub } from "./callables.js";
import { suggestion } from "../errors/describe.js";
import { camelCase } from "../names.js";
import type { VirtualSpec } from "../spec.js";
import type { ObjectEntry, TypeInfo } from "../types/gtypes.js";
import { missingSymbolError, virtualOffset } from "../types/installed.js";
import { instanceSlot, signatureId } from "../types/signatures.js";

export const VIRTUAL_PREFIX = "virtual_";
/** The addon always chains these up itself, and then tells the instance. */
const ALWAYS_CHAINED = ["constructed", "dispose"];
const NOT_OVERRIDABLE: Readonly<Record<string, string>> = {
  finalize: "no JavaScript is left of an object by then",
  getProperty: "write a getter for the property instead",
  setProperty: "write a setter for the property instead",
};

const chainUpMethods = new WeakSet<object>();

export interface Override extends VirtualSlot {
  /** The interface that declares the method, if one does. */
  readonly declaredBy: TypeInfo | undefined;
  readonly signature: number;
  readonly method: AnyFunction;
}

function locate(entry: ObjectEntry, type: TypeInfo, name: string): VirtualSlot & { signature: number } {
  const label = `${entry.label}.${VIRTUAL_PREFIX}${name}`;
  const spec = entry.spec.virtuals?.[name] as VirtualSpec;
  const offset = virtualOffset(entry, spec.slot);
  if (offset === undefined) throw missingSymbolError(label, entry.namespace, spec.since);
  const signature = signatureId(label, spec, { instance: instanceSlot(type.gtype, label) });
  return { offset, signature, interface: entry.spec.kind === "interface" ? type.gtype : undefined };
}

export function chainUpMethod(entry: ObjectEntry, type: TypeInfo, name: string): AnyFunction {
  const isManaged = entry.label === "GObject.Object" && (ALWAYS_CHAINED.includes(name) || name in NOT_OVERRIDABLE);
  const method = methodStub(
    `${entry.label}.${VIRTUAL_PREFIX}${name}`,
    entry.spec.virtuals?.[name] as VirtualSpec,
    () => (isManaged ? () => undefined : (addon.bindCall(locate(entry, type, name)) as AnyFunction)),
  );
  chainUpMethods.add(method);
  return method;
}

/** Whether the instance's class has code of its own for that virtual method. */
export function isOverridden(instance: object, name: string): boolean {
  const method: unknown = Reflect.get(instance, VIRTUAL_PREFIX + name);
  return typeof method === "function" && !chainUpMethods.has(method);
}

/**
 * The virtual methods that these prototypes override.
 * @param sources The classes and interfaces that may declare them, nearest first.
 */
export function findOverrides(label: string, prototype: object, sources: readonly TypeInfo[]): Override[] {
  const overrides: Override[] = [];
  for (const key of Object.getOwnPropertyNames(prototype)) {
    const method: unknown = key.startsWith(VIRTUAL_PREFIX) && Object.getOwnPropertyDescriptor(prototype, key)?.value;
    if (typeof method !== "function" || chainUpMethods.has(method)) continue;
    const name = camelCase(key.slice(VIRTUAL_PREFIX.length));
    const source = sources.find(({ objectEntry }) => Object.hasOwn(objectEntry?.spec.virtuals ?? {}, name));
    const isOfObject = !source || source.facts.name === "GObject";
    if (isOfObject && ALWAYS_CHAINED.includes(name)) continue;
    if (isOfObject && Object.hasOwn(NOT_OVERRIDABLE, name)) {
      throw new TypeError(`${label}.${key} cannot be overridden: ${NOT_OVERRIDABLE[name]}`);
    }
    if (!source?.objectEntry) {
      const names = sources.flatMap(({ objectEntry }) => Object.keys(objectEntry?.spec.virtuals ?? {}));
      const hint = suggestion(
        key,
        names.map((known) => VIRTUAL_PREFIX + known),
      );
      throw new TypeError(`${label}.${key} overrides no virtual method of its base class or its interfaces.${hint}`);
    }
    const slot = locate(source.objectEntry, source, name);
    overrides.push({ ...slot, declaredBy: slot.interface ? source : undefined, method: method as AnyFunction });
  }
  return overrides;
}
