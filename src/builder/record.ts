/* The record of a file's objects by id. */
import { inspect } from "node:util";
import type GObject from "girder-gtk/gi/GObject";
import { c } from "./c-functions.js";
import { escapeXml } from "../xml/entities.js";
import { reportHandlerError } from "../runtime/internal.js";
import { MAX_EAGER_IDS } from "../markup/rewrite/wiring.js";

export type Objects = Record<string, GObject.Object | null>;

const asData = (value: unknown): PropertyDescriptor => ({
  value,
  enumerable: true,
  writable: true,
  configurable: true,
});

/** Adds an id whose object is fetched when it is first read: a wrapper costs a third of what its widget does. */
export function putLazily(record: Objects, id: string, objectOf: (id: string) => GObject.Object | null): void {
  Object.defineProperty(record, id, {
    enumerable: true,
    configurable: true,
    get() {
      const object = objectOf(id);
      if (object) Reflect.defineProperty(record, id, asData(object));
      return object;
    },
    set: (value) => void Object.defineProperty(record, id, asData(value)),
  });
}

export function freeBuilder(builder: bigint): void {
  try {
    c.unref(builder);
  } catch (error) {
    // An object that nobody has a use for logged a critical as it went, which must not cost the caller the others.
    reportHandlerError(error);
  }
}

const OTHER_TRAPS = [
  "has",
  "set",
  "ownKeys",
  "getOwnPropertyDescriptor",
  "defineProperty",
  "deleteProperty",
  "preventExtensions",
] as const;

let builders: FinalizationRegistry<bigint> | undefined;

/**
 * Takes over the builder, and frees it once nothing is left to ask of it.
 * @param roots The ids of the outermost objects, if there are more than {@link MAX_EAGER_IDS} in all.
 */
export function recordOf(builder: bigint, ids: readonly string[], roots: readonly string[]): Objects {
  const isLarge = ids.length > MAX_EAGER_IDS;
  const known = new Map((isLarge ? roots : ids).map((id) => [id, c.object(builder, id)]));
  if (!isLarge) {
    freeBuilder(builder);
    return Object.fromEntries(known);
  }
  release(builder, roots);
  const objectOf = (id: string): GObject.Object | null => known.get(id) ?? c.object(builder, id);
  (builders ??= new FinalizationRegistry(freeBuilder)).register(objectOf, builder);
  return recordOnDemand(ids, objectOf);
}

/** Reading an id needs no property for each of thousands, so they are defined only for any other use of the record. */
function recordOnDemand(ids: readonly string[], objectOf: (id: string) => GObject.Object | null): Objects {
  let wanted: Set<unknown> | undefined;
  const record: Objects = {};
  const handler: ProxyHandler<Objects> = {
    get: (_, key) => ((wanted ??= new Set(ids)).has(key) ? objectOf(key as string) : Reflect.get(record, key)),
  };
  const fill = (): void => {
    for (const trap of Object.keys(handler)) Reflect.deleteProperty(handler, trap);
    Reflect.deleteProperty(record, inspect.custom);
    for (const id of ids) putLazily(record, id, objectOf);
  };
  for (const trap of OTHER_TRAPS) {
    const forward = (...args: unknown[]): unknown => (fill(), Reflect.apply(Reflect[trap], Reflect, args));
    Object.assign(handler, { [trap]: forward });
  }
  // Node prints a proxy's target, and asks no trap.
  Object.defineProperty(record, inspect.custom, { configurable: true, value: () => (fill(), { ...record }) });
  return new Proxy(record, handler);
}

/**
 * The record keeps the builder, and what C holds is never collected. A closed window whose handler refers to the record
 * would stay for ever, so the builder must let go of it. It does when another object takes the id.
 */
function release(builder: bigint, ids: readonly string[]): void {
  const others = ids.map((id) => `<object class="GObject" id="${escapeXml(id)}"/>`);
  c.addFromString(builder, `<interface>${others.join("")}</interface>`, -1);
}
