/* `new` for every GObject class, and the start of life of a subclass's instances. */
import { needsOwnConstructor } from "../../../gir/rules.js";
import { addon } from "../host/addon.js";
import { registerClass, templateOf } from "./class-definition.js";
import { describe } from "../errors/describe.js";
import type { BoundClass } from "../types/extension.js";
import { reportHandlerError } from "../errors/reporting.js";
import { camelCase } from "../names.js";
import { refusal } from "../checks/check.js";
import { type Property, requireProperty } from "./properties.js";
import { announceUse } from "../types/namespaces.js";
import { isStored, storeValue } from "./stored-properties.js";
import { type TypeInfo, typeInfo, typesOfValues } from "../types/gtypes.js";
import { Stamp } from "../lifetime/wrapper-state.js";
import { findState, stateOf } from "../lifetime/wrappers.js";

/** A `new` of a subclass that is under way. */
interface Construction {
  readonly type: TypeInfo;
  instance?: object;
  failure?: { readonly error: unknown };
}

let construction: Construction | undefined;
/** The instance that GTK has made, while its class's constructor runs. */
let madeByGtk: object | undefined;

const requirements = new Map<TypeInfo, readonly (readonly string[])[]>();
const madeByStatic = new Set<TypeInfo>();

function prepareType(type: TypeInfo): readonly (readonly string[])[] {
  if (type.facts.abstract) throw new TypeError(`${type.label} is abstract: make one of its subclasses, or write one`);
  const entries = type.lineage.flatMap(({ entry }) =>
    entry?.spec.kind === "class" ? [{ ...entry, spec: entry.spec }] : [],
  );
  const reason = type.entry && entries[0]?.spec.notConstructible;
  if (reason) throw new TypeError(`${type.label} cannot be made with new: ${reason}`);
  for (const { namespace } of entries) announceUse(namespace.spec.name, type.label, type);
  const required = entries.flatMap(({ spec }) => spec.requires ?? []).map((names) => [names].flat());
  if (needsOwnConstructor(type.facts.name)) madeByStatic.add(type);
  requirements.set(type, required);
  return required;
}

/** Each property and its value, in turn. */
function readProperties(type: TypeInfo, props: unknown): Map<Property, unknown> {
  const given = new Map<Property, unknown>();
  if (props === undefined || props === null) return given;
  if (typeof props !== "object" || Array.isArray(props) || Stamp.read(props)) {
    throw new TypeError(`${type.label}: the constructor takes an object of properties, got ${describe(props)}`);
  }
  for (const key of Object.keys(props)) {
    const value = (props as Record<string, unknown>)[key];
    if (value === undefined) continue;
    const property = requireProperty(type, key);
    if (!property.writable) throw new TypeError(`${property.label} is read-only`);
    given.set(property, value);
  }
  return given;
}

function checkRequired(type: TypeInfo, names: readonly string[], given: Map<Property, unknown>): void {
  if ([...given].some(([property, value]) => value !== null && names.includes(property.name))) return;
  throw new TypeError(
    `${type.label} cannot be made without ${names.map((name) => `"${camelCase(name)}"`).join(" or ")}`,
  );
}

function checkRules(type: TypeInfo, given: Map<Property, unknown>): void {
  let props: object | undefined;
  for (const [{ check, label }, value] of given) {
    if (!check) continue;
    props ??= Object.fromEntries([...given].map(([{ name }, one]) => [camelCase(name), one]));
    const fault = check.faultOf(props, value);
    if (fault) throw refusal(label, fault);
  }
}

function finishGtkInstance(instance: object, given: Map<Property, unknown>): object {
  for (const [property, value] of given) {
    if (!property.constructOnly) property.set(instance, value);
    else if (isStored(instance, property)) storeValue(instance, property, value);
    else
      reportHandlerError(new TypeError(`${property.label} is construct-only, and GTK has made this instance already`));
  }
  return instance;
}

/** Programs for node-gtk often pass these two classes the arguments of their C constructors. */
function propertiesAmong(type: TypeInfo, [first, second]: readonly unknown[]): unknown {
  if (typeof first === "string" && type.isA("GApplication")) return { applicationId: first, flags: second };
  return type.isA("GtkApplicationWindow") && findState(first) ? { application: first } : first;
}

function constructInC(type: TypeInfo, given: Map<Property, unknown>): object {
  const args: unknown[] = [];
  for (const [property, value] of given) args.push(property.bound.id, value);
  try {
    const instance = addon.construct(type.gtype, ...args);
    for (const { check } of given.keys()) check?.mend(instance);
    return instance;
  } catch (error) {
    if (!(error instanceof Error && "instance" in error)) throw error;
    // GTK holds a window until it is destroyed, and the window holds its application.
    if (type.isA("GtkWindow")) (error.instance as { destroy(): void }).destroy();
    throw new Error(`new ${type.label} was refused: ${error.message}`);
  }
}

export function construct(cls: BoundClass, constructorArguments: readonly unknown[]): object {
  const type = typesOfValues.get(cls) ?? registerClass(cls);
  const props = propertiesAmong(type, constructorArguments);
  if (madeByGtk && Object.getPrototypeOf(madeByGtk) === cls.prototype) {
    const instance = madeByGtk;
    madeByGtk = undefined;
    return finishGtkInstance(instance, readProperties(type, props));
  }
  const required = requirements.get(type) ?? prepareType(type);
  const given = readProperties(type, props);
  for (const names of required) checkRequired(type, names, given);
  checkRules(type, given);
  if (madeByStatic.has(type)) return (cls as BoundClass & { "new"(): object }).new();
  if (type.entry) return constructInC(type, given);
  if (!type.scriptClass) {
    type.nodeGtkClass = cls;
    try {
      return constructInC(type, given);
    } finally {
      type.nodeGtkClass = undefined;
    }
  }

  const outer = construction;
  const current: Construction = (construction = { type });
  try {
    const instance = constructInC(type, given);
    if (current.failure) throw current.failure.error;
    return instance;
  } finally {
    construction = outer;
  }
}

export function initInstance(instance: object, level: bigint): void {
  const current = construction;
  if (current && !current.instance && current.type === stateOf(instance, "new").type) current.instance = instance;
  try {
    templateOf(typeInfo(level))?.initInstance(instance);
  } catch (error) {
    if (current?.instance !== instance) throw error;
    current.failure ??= { error };
  }
}

export function onConstructed(instance: object): void {
  try {
    (instance as { virtual_constructed?(): void }).virtual_constructed?.();
  } catch (error) {
    reportHandlerError(error);
  }
  if (construction?.instance === instance) return;
  const outer = madeByGtk;
  madeByGtk = instance;
  try {
    new (stateOf(instance, "new").type.scriptClass!)();
  } finally {
    madeByGtk = outer;
  }
}
