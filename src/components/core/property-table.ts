// Which properties each class of component has.
import Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { accessorFor, camelCase, gobjectAccessor, propertiesOf } from "../bridge/gobject-accessor.js";
import { accessibleName } from "./accessibility.js";
import { cssClasses } from "./css-classes.js";

/** Accessors by camelCase name, in the order in which they are applied. */
export type PropertyTable = ReadonlyMap<string, Accessor<Gtk.Widget, unknown>>;

/** The properties of a widget class. Its name is left out, as that is plain text. */
export function tableOfClass(cls: { readonly prototype: object }, readOnlyToo: boolean): PropertyTable {
  const table = new Map<string, Accessor<Gtk.Widget, unknown>>();
  for (const info of propertiesOf(cls)) {
    const writable = info.writable && !info.constructOnly;
    if (info.name === "name" || !(writable || (readOnlyToo && info.readable))) continue;
    table.set(camelCase(info.name), info.name === "css-classes" ? cssClasses : accessorFor(cls, info));
  }
  return table;
}

let shared: PropertyTable | undefined;

/** The properties of every component. */
export function sharedTable(): PropertyTable {
  return (shared ??= new Map<string, Accessor<Gtk.Widget, unknown>>([
    ...tableOfClass(Gtk.Widget, false),
    ["enabled", gobjectAccessor("sensitive")],
    ["accessibleName", accessibleName],
  ]));
}
