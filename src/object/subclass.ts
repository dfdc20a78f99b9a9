import { type ClassDefinition, definitions, registerClass } from "../runtime/members/class-definition.js";
import { describe } from "../runtime/errors/describe.js";
import type { BoundClass } from "../runtime/types/extension.js";
import type { ClassOf, InstanceOf, Phantoms } from "../runtime/declarations.js";
import { typeOfClass } from "../runtime/types/classes.js";
import "../runtime/hooks.js";
import { named } from "../runtime/members/define.js";
import { copyInterfaceMembers } from "../runtime/types/interface-members.js";
import type { TypeInfo } from "../runtime/types/gtypes.js";
import { checkKeys, declareProperty, declareSignal } from "./declarations.js";
import type { Subclass, SubclassInstance, SubclassSpec, TemplateNeeds } from "./spec-types.js";
import { Template } from "./template/template.js";

function interfaceType(label: string, value: unknown): TypeInfo {
  const type = typeOfClass(value);
  if (type?.facts.fundamental !== "GInterface")
    throw new TypeError(`${label} can implement interfaces only, got ${describe(value)}`);
  return type;
}

function checkUnique(label: string, what: string, members: readonly { name: string }[]): void {
  const twice = members.find(({ name }, index) => members.findIndex((other) => other.name === name) !== index);
  if (twice) throw new TypeError(`${label} declares the ${what} "${twice.name}" twice`);
}

function define(base: BoundClass, parent: TypeInfo, spec: SubclassSpec): ClassDefinition & { template?: Template } {
  const label = spec?.name ?? `subclass(${parent.label})`;
  checkKeys(label, spec, ["name", "properties", "signals", "implements", "template"]);
  const properties = Object.entries(spec.properties ?? {}).map(([key, declared]) =>
    declareProperty(label, key, declared),
  );
  const signals = Object.entries(spec.signals ?? {}).map(([key, declared]) => declareSignal(label, key, declared));
  checkUnique(label, "property", properties);
  checkUnique(label, "signal", signals);
  const hidden = properties.find(({ accessor }) => isMethod(base.prototype, accessor));
  if (hidden) throw new TypeError(`${label}.${hidden.accessor} would hide the method of that name in ${parent.label}`);
  if (spec.template !== undefined && properties.some(({ accessor }) => accessor === "ui")) {
    throw new TypeError(`${label}.ui holds the objects of the template. Give the property another name.`);
  }
  return {
    name: spec.name,
    properties,
    signals,
    interfaces: (spec.implements ?? []).map((value) => interfaceType(label, value)),
    template: spec.template === undefined ? undefined : new Template(spec.template, spec.name),
  };
}

const isClass = (value: unknown): value is BoundClass => typeof value === "function";

function isMethod(prototype: object | null, name: string): boolean {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? typeof descriptor.value === "function" : isMethod(Object.getPrototypeOf(prototype), name);
}

/**
 * The base for a class that has GObject properties, signals, interfaces or a template of its own.
 *
 * @example
 * class Task extends subclass(GObject.Object, { properties: { title: { type: "string" } } }) {}
 */
export function subclass<Base extends ClassOf<Phantoms>, const Spec extends SubclassSpec = Record<never, never>>(
  base: Base,
  spec?: Spec,
): Subclass<Base, SubclassInstance<Extract<InstanceOf<Base>, Phantoms>, Spec>>;
export function subclass(base: ClassOf, spec: SubclassSpec = {}): unknown {
  const parent = typeOfClass(base);
  if (parent?.facts.fundamental !== "GObject")
    throw new TypeError(`subclass: the base must be a GObject class, got ${describe(base)}`);
  const definition = define(base as BoundClass, parent, spec);
  const cls = named("", definition.template?.extend(base as BoundClass) ?? class extends (base as BoundClass) {});
  for (const { prototype } of spec.implements ?? []) copyInterfaceMembers(prototype, cls.prototype, base.prototype);
  definitions.set(cls, definition);
  return cls;
}

/**
 * Registers a class's GType, so that GTK can make it by name. `new` does so too. Returns the class.
 * It does not compile, and throws, while the class lacks a method that its template names.
 */
export function register<Class extends ClassOf<Phantoms>>(
  cls: Class & ClassOf<TemplateNeeds<Class["prototype"]>>,
): Class {
  if (!isClass(cls)) throw new TypeError(`register takes a class, got ${describe(cls)}`);
  registerClass(cls);
  return cls;
}
