import { addon, type BoundProperty, type PropertyFacts } from "../host/addon.js";
import { describe, suggestion } from "../errors/describe.js";
import { HOT_CALLS, promoteAccessor } from "./hot-members.js";
import { camelCase, dashed } from "../names.js";
import { cSymbol } from "../types/namespaces.js";
import type { PropertySpec } from "../spec.js";
import { type ObjectEntry, type TypeInfo, typeInfo } from "../types/gtypes.js";
import { missingSymbolError } from "../types/installed.js";
import { instanceSlot, typeId, typeIdOfGType } from "../types/signatures.js";
import { refusal } from "../checks/check.js";
import { checkOfProperty, narrowed, type PropertyCheck } from "../checks/properties.js";
import { propertyWithLifetime } from "../lifetime/calls.js";
import { stateOf } from "../lifetime/wrappers.js";

/** A property, as one class has it. */
export interface Property extends PropertyFacts {
  /** `Gtk.Label.marginTop`, with the class that it was asked of. */
  readonly label: string;
  readonly bound: BoundProperty;
  readonly check: PropertyCheck | undefined;
  /** For an enum or flags, by nick. */
  readonly enumValues: Readonly<Record<string, number>> | undefined;
  get(object: object): unknown;
  set(object: object, value: unknown): void;
  /** See {@link BoundProperty.setQuietly}. */
  setQuietly(object: object, value: unknown, handlerId: number): true | undefined;
}

/** The properties of subclasses that never hold null. */
const neverNull = new WeakMap<TypeInfo, ReadonlySet<string>>();

export function declareNeverNull(type: TypeInfo, names: readonly string[]): void {
  neverNull.set(type, new Set(names));
}

function findSpec(type: TypeInfo, name: string): [ObjectEntry, PropertySpec] | [] {
  for (const { objectEntry } of type.lineage) {
    const properties = objectEntry?.spec.properties;
    if (objectEntry && properties && Object.hasOwn(properties, name))
      return [objectEntry, properties[name] as PropertySpec];
  }
  return [];
}

function checked(bound: BoundProperty, check: PropertyCheck, label: string, isReadable: boolean): BoundProperty {
  function write<Result>(handle: number, value: unknown, inC: () => Result): Result | undefined {
    const object = addon.wrapperOf(handle);
    const fault = check.faultOf(object, value);
    // Writing back what it holds is no mistake, whatever the rule says.
    if (fault && isReadable && bound.get(handle) === value) return undefined;
    if (fault) throw refusal(label, fault);
    const result = inC();
    check.mend(object);
    return result;
  }
  return {
    ...bound,
    set: (handle, value) => write(handle, value, () => bound.set(handle, value)),
    setQuietly: (handle, value, id) => write(handle, value, () => bound.setQuietly(handle, value, id)),
  };
}

function bindProperty(type: TypeInfo, facts: PropertyFacts): Property {
  const [entry, spec] = findSpec(type, facts.name);
  const label = `${type.label}.${spec?.accessor ?? camelCase(facts.name)}`;
  const owner = typeInfo(facts.owner);
  // An interface's C accessors lead back to the property of a subclass that implements it.
  const isScripted = type.lineage.some((level) => level.scriptClass && !level.parent?.isA(owner.facts.name));
  const symbol = (name?: string) => (name && !isScripted ? cSymbol(entry?.namespace, name) : undefined);
  const check = checkOfProperty(type, facts, label);
  const plain = addon.bindProperty({
    owner: type.gtype,
    name: facts.name,
    instance: instanceSlot(type.gtype, label),
    value: {
      type: spec ? typeId(spec.type) : typeIdOfGType(facts.valueType),
      label,
      nullable: spec ? spec.nullable : !neverNull.get(owner)?.has(facts.name),
    },
    getter: symbol(spec?.getter),
    setter: symbol(spec?.setter),
    ...(check && facts.min !== undefined ? narrowed(type, facts.name, facts) : undefined),
  });
  const unchecked = propertyWithLifetime(plain, owner.facts.name, facts.name, spec);
  const bound = check && !check.isRangeOnly ? checked(unchecked, check, label, facts.readable) : unchecked;
  const { get, set, setQuietly } = bound;
  return {
    ...facts,
    label,
    bound,
    check,
    enumValues: typeInfo(facts.valueType).facts.nicks,
    get: (object) => get(stateOf(object, label).handle),
    set: (object, value) => set(stateOf(object, label).handle, value),
    setQuietly: (object, value, id) => setQuietly(stateOf(object, label).handle, value, id),
  };
}

/** `x11Display` may be `x11-display`, and `icon2x` may be `icon-2x`. */
function findFacts(type: TypeInfo, key: string): PropertyFacts | undefined {
  if (key.includes("\0")) return undefined;
  for (const name of [key, dashed(key), dashed(key).replace(/([a-z])(\d)/g, "$1-$2")]) {
    const facts = addon.findProperty(type.gtype, name);
    if (facts) return facts;
  }
  return undefined;
}

/** @param key In any spelling: `marginTop`, `margin-top` or `margin_top`. */
export function findProperty(type: TypeInfo, key: string): Property | undefined {
  let property = type.properties.get(key) as Property | undefined;
  if (property) return property;
  const facts = findFacts(type, key);
  if (!facts) return undefined;
  property = (type.properties.get(facts.name) as Property | undefined) ?? bindProperty(type, facts);
  type.properties.set(key, property).set(facts.name, property);
  return property;
}

export function requireProperty(type: TypeInfo, key: unknown): Property {
  if (typeof key !== "string")
    throw new TypeError(`${type.label}: a property's name is a string, got ${describe(key)}`);
  const property = findProperty(type, key);
  if (property) return property;
  const [entry, spec] = findSpec(type, dashed(key));
  if (entry) throw missingSymbolError(`${entry.label}.${camelCase(key)}`, entry.namespace, spec?.since);
  const names = type.lineage.flatMap((level) => Object.keys(level.objectEntry?.spec.properties ?? {}));
  const candidates = key.includes("-") ? names : names.map(camelCase);
  throw new TypeError(`${type.label} has no property ${describe(key)}.${suggestion(key, candidates)}`);
}

/** Also under the names that C and GJS use, for which the host would otherwise answer, unchecked. */
export function addAccessors(entry: ObjectEntry, type: TypeInfo, prototype: object): void {
  const { properties = {} } = entry.spec;
  for (const name in properties) {
    const { accessor } = properties[name]!;
    const inSnakeCase = name.replaceAll("-", "_");
    const descriptor = propertyAccessor(type, name, `${entry.label}.${accessor ?? inSnakeCase}`);
    if (accessor) Object.defineProperty(prototype, accessor, descriptor);
    if (inSnakeCase === name) continue;
    descriptor.enumerable = false;
    Object.defineProperty(prototype, inSnakeCase, descriptor);
  }
}

/** One accessor serves every subclass. It remembers the last one, since errors name the class of the instance. */
export function propertyAccessor(owner: TypeInfo, name: string, label: string): PropertyDescriptor {
  let type: TypeInfo | undefined;
  let bound: BoundProperty;
  const rebind = (next: TypeInfo): void => {
    ({ bound } = requireProperty(next.isA(owner.facts.name) ? next : owner, name));
    type = next;
  };
  const accessor = label.slice(label.lastIndexOf(".") + 1);
  let reads = 0;
  let writes = 0;
  function get(this: unknown): unknown {
    const state = stateOf(this, label);
    if (state.type !== type) rebind(state.type);
    if (++reads === HOT_CALLS) promoteAccessor(this, accessor, "get", { label, type, call: bound.get, shared: get });
    return bound.get(state.handle);
  }
  function set(this: unknown, value: unknown): void {
    const state = stateOf(this, label);
    if (state.type !== type) rebind(state.type);
    if (++writes === HOT_CALLS) promoteAccessor(this, accessor, "set", { label, type, call: bound.set, shared: set });
    bound.set(state.handle, value);
  }
  return { configurable: true, enumerable: true, get, set };
}
