/* The record of a file's objects by id. */
import type GObject from "girder-gtk/gi/GObject";
import { c } from "./c-functions.js";
import { escapeXml } from "../xml/entities.js";
import { reportHandlerError } from "../runtime/internal.js";

/** Past this many ids, `loadUi` too makes each wrapper when its id is first read. */
export const MAX_EAGER_IDS = 200;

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

let builders: FinalizationRegistry<bigint> | undefined;

/**
 * Takes over the builder, and frees it once nothing is left to ask of it.
 * @param roots The ids of the outermost objects, if there are more than {@link MAX_EAGER_IDS} in all.
 */
export function recordOf(builder: bigint, ids: readonly string[], roots: readonly string[]): Objects {
  // Without a prototype V8 starts it as a hash table, and makes no hidden class for each id.
  const record = Object.create(null) as Objects;
  const eager = ids.length > MAX_EAGER_IDS ? new Set(roots) : undefined;
  const objectOf = (id: string): GObject.Object | null => c.object(builder, id);
  for (const id of ids) {
    if (!eager || eager.has(id)) record[id] = objectOf(id);
    else putLazily(record, id, objectOf);
  }
  if (eager) {
    release(builder, roots);
    (builders ??= new FinalizationRegistry(freeBuilder)).register(objectOf, builder);
  } else freeBuilder(builder);
  return Object.setPrototypeOf(record, Object.prototype) as Objects;
}

/**
 * The record keeps the builder, and what C holds is never collected. A closed window whose handler refers to the record
 * would stay for ever, so the builder must let go of it. It does when another object takes the id.
 */
function release(builder: bigint, ids: readonly string[]): void {
  const others = ids.map((id) => `<object class="GObject" id="${escapeXml(id)}"/>`);
  c.addFromString(builder, `<interface>${others.join("")}</interface>`, -1);
}
