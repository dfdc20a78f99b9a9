/* Finds what a class has for C's virtual methods: its overrides, and stand-ins for the required ones that it lacks. */
import { addon, type AnyFunction, type VirtualSlot } from "../host/addon.js";
import { suggestion } from "../errors/describe.js";
import { camelCase } from "../names.js";
import type { VirtualSpec } from "../spec.js";
import type { ObjectEntry, TypeInfo } from "../types/gtypes.js";
import { virtualOffset } from "../types/installed.js";
import { noteChaining, withFallback } from "./chaining.js";
import { defineMethod } from "./define.js";
import { needsOf } from "./subclass-needs.js";
import { ALWAYS_CHAINED, isChainUp, isOverridden, locate, NOT_OVERRIDABLE, VIRTUAL_PREFIX } from "./virtuals.js";

declare module "../host/addon.js" {
  interface Addon {
    /** Whether a class that extends `gtype` inherits an implementation. */
    hasVirtual(slot: VirtualSlot & { gtype: bigint }): boolean;
  }
}

/** How GJS spells them. */
const GJS_PREFIX = "vfunc_";

export interface Override extends VirtualSlot {
  readonly key: string;
  /** The interface that declares the method, if one does. */
  readonly declaredBy: TypeInfo | undefined;
  readonly signature: number;
  readonly method: AnyFunction;
  /** Undefined where C takes an error for an answer. */
  readonly fallback: AnyFunction | undefined;
}

/** A class that is about to be registered. */
export interface NewClass {
  readonly label: string;
  readonly prototype: object;
  readonly parent: TypeInfo;
  /** The classes and interfaces that may declare its virtual methods, nearest first. */
  readonly sources: readonly TypeInfo[];
}

const virtualsOf = (type: TypeInfo): Readonly<Record<string, VirtualSpec>> => type.objectEntry?.spec.virtuals ?? {};

function declarerOf({ sources }: NewClass, name: string): TypeInfo | undefined {
  return sources.find((source) => Object.hasOwn(virtualsOf(source), name));
}

function hintFor({ sources }: NewClass, name: string): string {
  const names = sources.flatMap((source) => Object.keys(virtualsOf(source)));
  return suggestion(
    VIRTUAL_PREFIX + name,
    names.map((known) => VIRTUAL_PREFIX + known),
  );
}

function refuseGjsName(cls: NewClass, key: string): void {
  const name = camelCase(key.slice(GJS_PREFIX.length));
  // Code that is shared with GJS may have both.
  if (Object.hasOwn(cls.prototype, VIRTUAL_PREFIX + name)) return;
  const way =
    declarerOf(cls, name) || ALWAYS_CHAINED.includes(name)
      ? `Name it ${VIRTUAL_PREFIX}${name}.`
      : `An override's name starts with ${VIRTUAL_PREFIX}.${hintFor(cls, name)}`;
  throw new TypeError(`${cls.label}.${key} would never be called. ${way}`);
}

function isInherited({ parent }: NewClass, source: TypeInfo, spec: VirtualSpec | undefined): boolean {
  const offset = spec && virtualOffset(source.objectEntry as ObjectEntry, spec.slot);
  const isInterface = source.facts.fundamental === "GInterface";
  // One that the installed library lacks is never asked for.
  if (offset === undefined) return true;
  return addon.hasVirtual({ gtype: parent.gtype, interface: isInterface ? source.gtype : undefined, offset });
}

function fallbackFor(cls: NewClass, source: TypeInfo, name: string): AnyFunction {
  const inherited: unknown = Reflect.get(Object.getPrototypeOf(cls.prototype), VIRTUAL_PREFIX + name);
  if (typeof inherited === "function" && isInherited(cls, source, virtualsOf(source)[name]))
    return inherited as AnyFunction;
  return needsOf(source).defaults?.[name] ?? (() => undefined);
}

function describeOverride(cls: NewClass, source: TypeInfo, name: string, method: AnyFunction): Override {
  const slot = locate(source.objectEntry as ObjectEntry, source, name);
  const fallback = virtualsOf(source)[name]?.throws ? undefined : fallbackFor(cls, source, name);
  return { ...slot, key: VIRTUAL_PREFIX + name, declaredBy: slot.interface ? source : undefined, method, fallback };
}

function readOverride(cls: NewClass, key: string, method: AnyFunction): Override[] {
  const name = camelCase(key.slice(VIRTUAL_PREFIX.length));
  const source = declarerOf(cls, name);
  const isOfObject = !source || source.facts.name === "GObject";
  if (isOfObject && ALWAYS_CHAINED.includes(name)) return [];
  if (isOfObject && Object.hasOwn(NOT_OVERRIDABLE, name)) {
    throw new TypeError(`${cls.label}.${key} cannot be overridden: ${NOT_OVERRIDABLE[name]}`);
  }
  if (source) return [{ ...describeOverride(cls, source, name, method), key }];
  throw new TypeError(
    `${cls.label}.${key} overrides no virtual method of its base class or its interfaces.${hintFor(cls, name)}`,
  );
}

function reportingAbsence(source: TypeInfo, name: string): AnyFunction {
  return function (this: unknown): never {
    const { name: className } = (this as object).constructor;
    throw new TypeError(`${className} has no ${VIRTUAL_PREFIX}${name}, which every ${source.label} needs. Write one.`);
  };
}

function standInsFor(cls: NewClass, source: TypeInfo, own: readonly Override[]): Override[] {
  const { required = "", defaults = {} } = needsOf(source);
  const isOwn = (name: string): boolean =>
    declarerOf(cls, name) === source && own.some(({ key }) => camelCase(key.slice(VIRTUAL_PREFIX.length)) === name);
  return [...required.split(" "), ...Object.keys(defaults)]
    .filter((name) => !isOwn(name) && !isInherited(cls, source, virtualsOf(source)[name]))
    .map((name) => describeOverride(cls, source, name, defaults[name] ?? reportingAbsence(source, name)));
}

function refusalsFor(cls: NewClass, source: TypeInfo): Override[] {
  const lacking = needsOf(source).unwritable?.filter((spec) => !isInherited(cls, source, spec)) ?? [];
  return lacking.map((spec) => {
    const name = camelCase(spec.slot);
    const method = (): never => {
      throw new TypeError(
        `${cls.label} lacks ${source.label}'s ${spec.slot}, which takes a C pointer and cannot be written in ` +
          "JavaScript. Extend a class that has it.",
      );
    };
    const slot = locate(source.objectEntry as ObjectEntry, source, name, spec);
    return { ...slot, key: VIRTUAL_PREFIX + name, declaredBy: undefined, method, fallback: undefined };
  });
}

export function findOverrides(cls: NewClass): Override[] {
  const own = Object.getOwnPropertyNames(cls.prototype).flatMap((key) => {
    const method: unknown = Object.getOwnPropertyDescriptor(cls.prototype, key)?.value;
    if (typeof method !== "function" || isChainUp(method)) return [];
    if (key.startsWith(GJS_PREFIX)) refuseGjsName(cls, key);
    return key.startsWith(VIRTUAL_PREFIX) ? readOverride(cls, key, method as AnyFunction) : [];
  });
  const sources = [...new Set(cls.sources)];
  return [...own, ...sources.flatMap((source) => [...standInsFor(cls, source, own), ...refusalsFor(cls, source)])];
}

export function installOverrides(prototype: object, gtype: bigint, overrides: readonly Override[]): void {
  for (const override of overrides) {
    const { key, method, fallback } = override;
    addon.overrideVirtual({ ...override, gtype }, fallback ? withFallback(key, method, fallback) : method);
    const isOwn = Object.getOwnPropertyDescriptor(prototype, key)?.value === method;
    if (isOwn || !isOverridden(prototype, key.slice(VIRTUAL_PREFIX.length)))
      defineMethod(prototype, key, noteChaining(key, method));
  }
}
