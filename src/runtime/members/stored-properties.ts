/* The properties of subclasses. Their values lie on the wrapper, so the garbage collector sees every cycle. */
import { camelCase } from "../names.js";
import { type Property, requireProperty } from "./properties.js";
import { type TypeInfo, typeInfo } from "../types/gtypes.js";
import { stateOf } from "../lifetime/wrappers.js";

type DelegateFinder = (instance: object) => object | undefined;

export interface StoredProperty {
  readonly accessor: string;
  /** Undefined where the property's GParamSpec knows it. */
  readonly default?: unknown;
  readonly holdsAnything?: boolean;
  readonly neverNull?: boolean;
  readonly delegateOf?: DelegateFinder;
}

const stored = new Map<TypeInfo, ReadonlyMap<string, StoredProperty>>();

/** @param own By dashed name. */
export function declareStored(type: TypeInfo, own: ReadonlyMap<string, StoredProperty>): void {
  stored.set(type, new Map([...((type.parent && stored.get(type.parent)) ?? []), ...own]));
}

function findStored(type: TypeInfo | undefined, name: string): StoredProperty | undefined {
  return type && (stored.get(type)?.get(name) ?? findStored(type.parent, name));
}

export function isStored(instance: object, property: Property): boolean {
  return findStored(stateOf(instance, property.label).type, property.name) !== undefined;
}

function readValue(instance: unknown, name: string): unknown {
  const state = stateOf(instance, name);
  const values = (state.values ??= new Map());
  const value = values.get(name);
  if (value !== undefined || values.has(name)) return value;
  const declared = findStored(state.type, name);
  const { normalise } = requireProperty(state.type, name).bound;
  // Normalising copies arrays and records, so instances never share a default.
  const initial = declared?.holdsAnything
    ? declared.default
    : declared?.default === undefined
      ? normalise()
      : normalise(declared.default);
  values.set(name, initial);
  return initial;
}

function isSame(a: unknown, b: unknown, holdsAnything?: boolean): boolean {
  if (holdsAnything || !Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

export function storeValue(instance: unknown, property: Property, value: unknown): void {
  const state = stateOf(instance, property.label);
  const holdsAnything = typeInfo(property.valueType).facts.name === "GirderAny";
  const next = holdsAnything ? value : property.bound.normalise(value);
  if (isSame(readValue(instance, property.name), next, holdsAnything)) return;
  state.values?.set(property.name, next);
  property.bound.notify(state.handle);
}

export function storedAccessor(name: string): PropertyDescriptor {
  return {
    configurable: true,
    enumerable: true,
    get(this: unknown): unknown {
      return readValue(this, name);
    },
    set(this: unknown, value: unknown): void {
      const property = requireProperty(stateOf(this, camelCase(name)).type, name);
      if (!property.writable || property.constructOnly) throw new TypeError(`${property.label} is read-only`);
      storeValue(this, property, value);
    },
  };
}

/** The properties that were set before their instance had its delegate. */
const undelivered = new WeakMap<object, Set<string>>();

/** Gives the delegate what its instance was given while it had none, as by its constructor. */
export function handToDelegate(instance: object, delegate: object): void {
  const names = undelivered.get(instance);
  if (!names) return;
  undelivered.delete(instance);
  const { type } = stateOf(delegate, "The delegate");
  for (const name of names) requireProperty(type, name).set(delegate, readValue(instance, name));
}

export function delegatingAccessor(name: string, delegateOf: DelegateFinder): PropertyDescriptor {
  const own = storedAccessor(name);
  const propertyOf = (instance: object, delegate: object): Property => {
    handToDelegate(instance, delegate);
    return requireProperty(stateOf(delegate, "The delegate").type, name);
  };
  return {
    ...own,
    get(this: object): unknown {
      const delegate = delegateOf(this);
      return delegate ? propertyOf(this, delegate).get(delegate) : readValue(this, name);
    },
    set(this: object, value: unknown): void {
      const delegate = delegateOf(this);
      if (delegate) return propertyOf(this, delegate).set(delegate, value);
      own.set?.call(this, value);
      undelivered.set(this, (undelivered.get(this) ?? new Set<string>()).add(name));
    },
  };
}

/** GObject reads through the accessor, so a class may compute a property with a getter of its own. */
export function getForGObject(instance: object, name: string): unknown {
  const declared = findStored(stateOf(instance, name).type, name);
  return declared && (instance as Record<string, unknown>)[declared.accessor];
}

export function setFromGObject(instance: object, name: string, value: unknown): void {
  const { type } = stateOf(instance, name);
  const declared = findStored(type, name);
  const property = requireProperty(type, name);
  const next = value === null && declared?.neverNull ? declared.default : value;
  if (!declared || property.constructOnly || !Reflect.set(instance, declared.accessor, next)) {
    storeValue(instance, property, next);
  }
}
