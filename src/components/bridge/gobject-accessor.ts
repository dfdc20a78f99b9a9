import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { propertyInfo } from "../../runtime/internal.js";
import type { Accessor } from "./accessor.js";
import { choose } from "./checks.js";
import { editableText } from "./editable-text.js";
import type { Emitter } from "./signals.js";

type PropertyInfo = NonNullable<ReturnType<typeof propertyInfo>>;

/** GTK keeps a widget's opacity in 8 bits. */
const OPACITY_STEP = 1 / 255;

/** The GObject property with this dashed name, on any host that has it. */
export function gobjectAccessor<T = unknown>(name: string, writable = true): Accessor<GObject.Object, T> {
  const infoOf = (host: GObject.Object): PropertyInfo => propertyInfo(host, name) as PropertyInfo;
  const signal = `notify::${name}`;
  const accessor: Accessor<GObject.Object, unknown> = {
    get(host) {
      const info = infoOf(host);
      return info.readable ? info.get(host) : undefined;
    },
    watch(host, changed) {
      const info = infoOf(host);
      const id = (host as Emitter).connect(signal, changed);
      const stop = (): void => host.disconnect(id);
      if (info.valueType !== GObject.TYPE_STRING) return stop;
      return Object.assign(stop, { write: (value: unknown) => info.setQuietly(host, value, id) });
    },
    settle: (held, actual, host) => settle(infoOf(host), held, actual),
  };
  if (writable) {
    accessor.set = (host, value) => {
      const info = infoOf(host);
      info.set(host, fromNick(info, value));
    };
  }
  return accessor as Accessor<GObject.Object, T>;
}

/** The accessor of a property that is picked by name. An editable's text keeps its caret. */
export function accessorFor(
  owner: { readonly prototype: object },
  info: PropertyInfo,
): Accessor<GObject.Object, unknown> {
  const isText = info.name === "text" && GObject.typeIsA(owner, Gtk.Editable);
  return isText ? editableText(info.label) : gobjectAccessor(info.name, info.writable && !info.constructOnly);
}

/** Replaces the nick of an enum's member with its number, and leaves any other value. */
export function fromNick(info: PropertyInfo, value: unknown): unknown {
  return info.enumValues && typeof value === "string" ? choose(info.label, value, info.enumValues) : value;
}

/** All properties of a class, inherited ones included. */
export function propertiesOf(cls: object): PropertyInfo[] {
  const specs = (cls as typeof GObject.Object).listProperties();
  return specs.flatMap((spec) => propertyInfo(cls, spec.name) ?? []);
}

export function camelCase(name: string): string {
  return name.replace(/[-_]+(.)/g, (_match, letter: string) => letter.toUpperCase());
}

/** A wrapper keeps its own form of a value: a nick stays a nick, and what GTK only rounds stays as it was given. */
function settle(info: PropertyInfo, held: unknown, actual: unknown): unknown {
  if (!info.readable) return held;
  // GTK clears an empty tooltip.
  if (held === "" && actual === null) return held;
  if (typeof held === "string" && info.enumValues) {
    return Object.entries(info.enumValues).find(([, value]) => value === actual)?.[0] ?? actual;
  }
  if (typeof held === "number" && (typeof actual === "number" || typeof actual === "bigint")) {
    if (isRounded(info, held, Number(actual))) return held;
    return Number.isSafeInteger(Number(actual)) ? Number(actual) : actual;
  }
  if (Array.isArray(held) && Array.isArray(actual) && held.length === actual.length) {
    // GTK keeps CSS classes in an order of its own.
    const unordered = info.name === "css-classes";
    if (held.every((item, index) => (unordered ? actual.includes(item) : actual[index] === item))) return held;
  }
  return actual;
}

function isRounded(info: PropertyInfo, held: number, actual: number): boolean {
  if (info.valueType === GObject.TYPE_FLOAT) return Math.fround(held) === actual;
  if (info.valueType !== GObject.TYPE_DOUBLE) return Math.trunc(held) === actual;
  return info.name === "opacity" && Math.abs(held - actual) < OPACITY_STEP;
}
