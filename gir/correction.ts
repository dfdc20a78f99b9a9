import type { ClassSpec, TypeName } from "../src/runtime/spec.js";

/** What a correction can change. Where several match one symbol, the later in the list wins. */
export interface Patch {
  /** Leaves the symbol out. The correction's reason goes into the report. */
  readonly skip?: boolean;
  /** Binds a symbol that the GIR marks as not introspectable. */
  readonly introspectable?: true;
  /** The version that brought the symbol. */
  readonly since?: string;

  // For a parameter, a result or a property.
  /** The real type, by its full GIR name: `"GObject.Object"`, `"utf8"`, or `"guint8[]"` for a C array. */
  readonly type?: string;
  /** With an array `type`: the parameter that holds its length. Without it, the array ends with a zero. */
  readonly length?: string;
  /** The real type of an array's or a list's elements. */
  readonly element?: string;
  readonly nullable?: boolean;
  readonly transfer?: "none" | "container" | "full";
  /** A list model's items: their class, or `true` for a type parameter. On a class, `true` makes it generic. */
  readonly item?: true | TypeName;
  /** For a generic class: what its type parameter is by default, if not `GObject.Object`. */
  readonly defaultItem?: TypeName;

  /** Its type in TypeScript, whole, where the GIR cannot say it. Helper types from gi-support are `gi.Name`. */
  readonly declared?: string;
  /** For a class or a function: its type parameters, as `"Name extends Bound = Default"`. */
  readonly generic?: readonly string[];
  /** For a generic class: the type arguments of its generic bases, if not `Item`. */
  readonly passesOn?: string;
  /** For a callback type: it may return nothing, as a signal's handler may. */
  readonly mayBeSilent?: true;

  // For a parameter.
  /** For a string that names a property: the parameter that is its object or class, `"this"`, or `false` for none. */
  readonly propertyOf?: string | false;
  readonly direction?: "in" | "out" | "inout";
  readonly callerAllocates?: boolean;
  readonly scope?: "call" | "async" | "notified" | "forever";
  /** JavaScript does not see it, and C gets a zero. */
  readonly hidden?: true;
  /** The string parameter whose length in bytes this one gives; `false` if it only looks like such a length. */
  readonly lengthOf?: string | false;
  /** On a callback: its untyped pointers are objects. */
  readonly getsObjects?: true;

  /** For a function: it keeps its name, although the GIR says that another shadows it. */
  readonly unshadowed?: true;
  /** For a function: it frees or takes over its instance. */
  readonly consumesInstance?: true;
  /** For an asynchronous function: the GIR name of the one that finishes it. */
  readonly finish?: string;

  /** For a property: its C getter or setter does not do what the property does, and is not to stand in for it. */
  readonly ownAccessors?: true;

  /** For a property with `item` or `declared`: after the constructor, it takes all that C takes. */
  readonly takesAny?: true;

  /** For an enum: values that are not members are valid too. */
  readonly open?: true;
  /** For a record: whether `new` may start from zeroed memory. */
  readonly zeroed?: boolean;
  /** For a record that its typelib cannot measure: its size in bytes, or the largest that it has on any machine. */
  readonly size?: number;
  /** For a class: what to use instead of `new`. */
  readonly notConstructible?: string;
  /** For a class: the properties that `new` cannot do without. An inner list asks for one of several. */
  readonly requires?: ClassSpec["requires"];
}

export interface Correction extends Patch {
  /**
   * What it applies to, as the GIR spells it:
   *
   * - `Gtk.Widget`, `Gtk.init`, `Gtk.Widget.set_name`, `Gtk.Widget.virtual_measure`, `Gdk.RGBA.red`
   * - `Gtk.Widget:name` (a property), `Gtk.Widget::show` (a signal)
   * - `Gtk.Widget.set_name(name)` (a parameter), `Gtk.Widget.get_name(return)` (the result)
   *
   * `*` stands for any part of one name, and `{a,b}` for each of several.
   */
  readonly symbols: readonly string[];
  /** Only for namespaces of this version, such as `"4.0"`. */
  readonly version?: string;
  readonly reason: string;
}

/** Leaves symbols out. The reason goes into the report. */
export function skip(reason: string, symbols: readonly string[]): Correction {
  return { symbols, skip: true, reason };
}

/** By list model, or by a result that is one, the class of its items. */
export function holding(items: Readonly<Record<string, TypeName>>, version?: string): Correction[] {
  const reason = "its items are of one class";
  return Object.entries(items).map(([symbol, item]) => ({ symbols: [symbol], version, item, reason }));
}

/** By parameter, result or property, its type in TypeScript. */
export function declaring(reason: string, types: Readonly<Record<string, string>>): Correction[] {
  return Object.entries(types).map(([symbol, declared]) => ({ symbols: [symbol], declared, reason }));
}

/** The type parameter for a list's items. */
export const ITEM = "Item extends GObject.Object = GObject.Object";

/** By class, what its constructor cannot do without. Subclasses need the same. */
export function requiring(properties: Readonly<Record<string, Patch["requires"]>>): Correction[] {
  const reason = "the object is broken without these properties";
  return Object.entries(properties).map(([symbol, requires]) => ({ symbols: [symbol], requires, reason }));
}

/** By class, how to get an instance, since `new` would give one that is only half made. */
export function madeOtherwise(ways: Readonly<Record<string, string>>): Correction[] {
  const reason = "its properties are not enough to set it up";
  return Object.entries(ways).map(([symbol, notConstructible]) => ({ symbols: [symbol], notConstructible, reason }));
}
