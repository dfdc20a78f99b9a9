/* Registers a JavaScript class as a GType. Everything is checked first, as a GType cannot be taken back. */
import { addon, type NewProperty, type NewSignal } from "../host/addon.js";
import { describe } from "../errors/describe.js";
import type { BoundClass } from "../types/extension.js";
import { camelCase } from "../names.js";
import { declareNeverNull } from "./properties.js";
import { declareStored, delegatingAccessor, storedAccessor, type StoredProperty } from "./stored-properties.js";
import { gtypeNamed, type TypeInfo, typeInfo, typesOfValues } from "../types/gtypes.js";
import { stateOf } from "../lifetime/wrappers.js";
import { defineMethod } from "./define.js";
import { addressOf, markPrototype } from "../host/wrappers.js";
import { classNamed, knownType } from "../types/classes.js";
import { findOverrides, installOverrides } from "./overrides.js";
import { needsOf } from "./subclass-needs.js";
import { widgetTreeSymbols } from "../checks/widget-tree.js";

/** A composite template, as the class that it belongs to needs it. */
export interface ClassTemplate {
  readonly className: string;
  /** Before the GType is registered. */
  check(cls: BoundClass, parentGType: bigint): void;
  /** Right after its class is initialised. */
  install(cls: BoundClass, gtype: bigint): void;
  /** While an instance is initialised: it has its prototype, and its constructor has yet to run. */
  initInstance(instance: object): void;
}

/** What `subclass()` was given, with its types resolved. */
export interface ClassDefinition {
  readonly name?: string;
  readonly properties: readonly (NewProperty & StoredProperty)[];
  readonly signals: readonly NewSignal[];
  readonly interfaces: readonly TypeInfo[];
  readonly template?: ClassTemplate;
}

const NO_DEFINITION: ClassDefinition = { properties: [], signals: [], interfaces: [] };
const VALID_TYPE_NAME = /^[A-Za-z_][\w+-]{2,}$/;

/** By the base class that `subclass()` returns. The class that extends it takes the definition for its own. */
export const definitions = new WeakMap<object, ClassDefinition>();
const templates = new Map<TypeInfo, ClassTemplate>();
let unnamedClasses = 0;

export function templateOf(type: TypeInfo): ClassTemplate | undefined {
  return templates.get(type);
}

function chooseName(cls: BoundClass, definition: ClassDefinition): string {
  const staticName: unknown = Object.getOwnPropertyDescriptor(cls, "GTypeName")?.value;
  const chosen = definition.name ?? staticName ?? definition.template?.className;
  const own = cls.name ? cls.name.replace(/[^\w+-]/g, "_") : `Unnamed${++unnamedClasses}`;
  const name = chosen ?? (VALID_TYPE_NAME.test(own) ? own : `Girder_${own}`);
  if (typeof name !== "string" || !VALID_TYPE_NAME.test(name)) {
    throw new TypeError(
      `${own}: a GType name is three or more letters, digits or "_", and starts with no digit, got ${describe(name)}`,
    );
  }
  if (gtypeNamed(name)) {
    throw new Error(`${own}: the GType name "${name}" is already taken. Give the class another with { name: "..." }.`);
  }
  return name;
}

/** In an order where each comes after those that it requires. */
function orderInterfaces(label: string, parent: TypeInfo, interfaces: readonly TypeInfo[]): TypeInfo[] {
  for (const added of interfaces) {
    for (const needed of added.facts.prerequisites.map(typeInfo)) {
      if (parent.isA(needed.facts.name) || interfaces.includes(needed)) continue;
      throw new TypeError(`${label} cannot implement ${added.label}, which is only for a ${needed.label}`);
    }
  }
  return [...new Set(interfaces)].sort((a, b) => a.facts.prerequisites.length - b.facts.prerequisites.length);
}

/** The properties that new interfaces ask for, and that nothing provides yet. */
function interfaceProperties(parent: TypeInfo, definition: ClassDefinition): string[] {
  return definition.interfaces
    .flatMap((added) =>
      Object.keys(added.objectEntry?.spec.properties ?? {}).filter((name) => addon.findProperty(added.gtype, name)),
    )
    .filter(
      (name) => !addon.findProperty(parent.gtype, name) && !definition.properties.some((own) => own.name === name),
    );
}

function checkSignals(
  label: string,
  sources: readonly TypeInfo[],
  parent: TypeInfo,
  signals: readonly NewSignal[],
): void {
  for (const { name } of signals) {
    const declared = sources.some(({ objectEntry }) => Object.hasOwn(objectEntry?.spec.signals ?? {}, name));
    if (declared || addon.findSignal(parent.gtype, name))
      throw new TypeError(`${label} inherits a signal "${name}" already`);
  }
}

function toString(this: object): string {
  const { name } = stateOf(this, "toString").type.facts;
  return `[${name}:${this.constructor.name} 0x${addressOf(this).toString(16)}]`;
}

/** The host's own refuses the wrappers of subclasses. One that a library or the app has written stays. */
function replaceHostToString(prototype: object): void {
  let owner = prototype;
  while (!Object.hasOwn(owner, "toString")) owner = Object.getPrototypeOf(owner);
  // The host's lies above every class that has a GType.
  if (!(owner instanceof (classNamed("GObject") as BoundClass))) defineMethod(prototype, "toString", toString);
}

export function registerClass(cls: BoundClass): TypeInfo {
  const known = knownType(cls);
  if (known) return known;
  const extended = Object.getPrototypeOf(cls) as BoundClass;
  const ownsDefinition = definitions.has(cls);
  const takesDefinition = !ownsDefinition && definitions.has(extended) && !knownType(extended);
  const definition = definitions.get(takesDefinition ? extended : cls) ?? NO_DEFINITION;
  const base = (takesDefinition ? Object.getPrototypeOf(extended) : extended) as BoundClass;
  const parent = base.prototype ? registerClass(base) : undefined;
  const label = cls.name || definition.name || "The class";
  if (parent?.facts.fundamental !== "GObject") throw new TypeError(`${label} does not extend a GObject class`);
  if (parent.facts.final) throw new TypeError(`${label} cannot extend ${parent.label}, which is final`);

  const name = chooseName(cls, definition);
  const sources = [...parent.lineage, ...definition.interfaces];
  const overrides = findOverrides({ label, prototype: cls.prototype, parent, sources });
  // Overriding a method of an inherited interface takes a table of the class's own.
  const overriddenInterfaces = overrides.flatMap(({ declaredBy }) => declaredBy ?? []);
  const interfaces = orderInterfaces(label, parent, [...definition.interfaces, ...overriddenInterfaces]);
  const overridden = interfaceProperties(parent, definition);
  checkSignals(label, sources, parent, definition.signals);
  definition.template?.check(cls, parent.gtype);

  const gtype = addon.registerClass({
    name,
    parent: parent.gtype,
    interfaces: interfaces.map((added) => added.gtype),
    properties: definition.properties,
    overridden,
    signals: definition.signals,
    widgetTree: parent.isA("GtkWidget") ? widgetTreeSymbols() : undefined,
  });
  const type = typeInfo(gtype);
  type.scriptClass = cls;
  typesOfValues.set(cls, type);
  markPrototype(cls.prototype, gtype);
  replaceHostToString(cls.prototype);
  installOverrides(cls.prototype, gtype, overrides);
  declareProperties(type, (takesDefinition ? extended : cls).prototype, definition, overridden);
  if (definition.template) {
    templates.set(type, definition.template);
    definition.template.install(cls, gtype);
  }
  return type;
}

function declareProperties(type: TypeInfo, prototype: object, definition: ClassDefinition, overridden: string[]): void {
  const stored = new Map<string, StoredProperty>(definition.properties.map((property) => [property.name, property]));
  for (const name of overridden) {
    const owner = definition.interfaces.find((added) => addon.findProperty(added.gtype, name));
    stored.set(name, { accessor: camelCase(name), delegateOf: owner && needsOf(owner).delegateOf });
  }
  for (const [name, { accessor, delegateOf }] of stored) {
    // An interface's method may have the name of its property, and keeps it.
    if (typeof Object.getOwnPropertyDescriptor(prototype, accessor)?.value === "function") continue;
    Object.defineProperty(
      prototype,
      accessor,
      delegateOf ? delegatingAccessor(name, delegateOf) : storedAccessor(name),
    );
  }
  declareStored(type, stored);
  declareNeverNull(
    type,
    definition.properties.flatMap(({ name, neverNull }) => (neverNull ? [name] : [])),
  );
}
