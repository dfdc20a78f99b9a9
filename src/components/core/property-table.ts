// Which properties each class of component has.
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import { camelCase, gobjectAccessor, propertiesOf } from "../bridge/gobject-accessor.js";

/** Accessors by camelCase name, in the order in which they are applied. */
export type PropertyTable = ReadonlyMap<string, Accessor<never, unknown>>;

/** The properties of a widget class. Its name is left out, as that is plain text. */
export function tableOfClass(cls: object, readOnlyToo: boolean): PropertyTable {
  const table = new Map<string, Accessor<never, unknown>>();
  for (const info of propertiesOf(cls)) {
    const writable = info.writable && !info.constructOnly;
    if (info.name === "name" || !(writable || (readOnlyToo && info.readable))) continue;
    table.set(camelCase(info.name), gobjectAccessor(info.name, writable));
  }
  return table;
}

/** Sets the name that screen readers speak. With "", GTK works it out again. */
export function setAccessibleName(widget: Gtk.Widget, name: string): void {
  if (name === "") return widget.resetProperty(Gtk.AccessibleProperty.LABEL);
  const value = new GObject.Value();
  value.init(GObject.TYPE_STRING);
  value.setString(name);
  widget.updateProperty([Gtk.AccessibleProperty.LABEL], [value]);
}

export const accessibleName = stored("", (widget: Gtk.Widget, name: string) => {
  requireType("accessibleName", name, "string");
  setAccessibleName(widget, name);
});

let shared: PropertyTable | undefined;

/** The properties of every component. */
export function sharedTable(): PropertyTable {
  return (shared ??= new Map<string, Accessor<never, unknown>>([
    ...tableOfClass(Gtk.Widget, false),
    ["enabled", gobjectAccessor("sensitive")],
    ["accessibleName", accessibleName],
  ]));
}
