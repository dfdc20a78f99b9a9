/* The record of a file's objects by id. */
import type GObject from "girder-gtk/gi/GObject";
import type Gtk from "girder-gtk/gi/Gtk";
import { escapeXml } from "./edits.js";

/** Past this many ids an object gets its wrapper when it is first read: a wrapper costs a third of what a widget does. */
export const MAX_EAGER_IDS = 200;

type Objects = Record<string, GObject.Object | null>;

const asData = (value: unknown): PropertyDescriptor => ({ value, enumerable: true, writable: true, configurable: true });

/** Adds an object to a record, and returns it. Assigning to the id `__proto__` would not. */
export function put(record: Objects, id: string, value: GObject.Object | null): GObject.Object | null {
  if (id === "__proto__") Object.defineProperty(record, id, asData(value));
  else record[id] = value;
  return value;
}

/** @param roots The ids of the outermost objects, if there are more than {@link MAX_EAGER_IDS} in all. */
export function recordOf(builder: Gtk.Builder, ids: readonly string[], roots: readonly string[]): Objects {
  // Without a prototype V8 starts it as a hash table, and makes no hidden class for each id.
  const record = Object.create(null) as Objects;
  const eager = ids.length > MAX_EAGER_IDS ? new Set(roots) : undefined;
  for (const id of ids) {
    if (!eager || eager.has(id)) put(record, id, builder.getObject(id));
    else Object.defineProperty(record, id, lazily(record, builder, id));
  }
  if (eager) release(builder, roots);
  return Object.setPrototypeOf(record, Object.prototype) as Objects;
}

function lazily(record: Objects, builder: Gtk.Builder, id: string): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get() {
      const object = builder.getObject(id);
      Reflect.defineProperty(record, id, asData(object));
      return object;
    },
    set: (value) => void Object.defineProperty(record, id, asData(value)),
  };
}

/**
 * The record keeps the builder, and what C holds is never collected. A closed window whose handler refers to the record
 * would stay for ever, so the builder must let go of it. It does when another object takes the id.
 */
function release(builder: Gtk.Builder, ids: readonly string[]): void {
  const others = ids.map((id) => `<object class="GObject" id="${escapeXml(id)}"/>`);
  builder.addFromString(`<interface>${others.join("")}</interface>`, -1);
}
