// Which properties each class of component has.
import GObject from "girder-gtk/gi/GObject";
import Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import { accessorFor, camelCase, gobjectAccessor, propertiesOf } from "../bridge/gobject-accessor.js";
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

/** Sets a text that screen readers speak. With "", GTK works it out again. */
export function setAccessibleText(widget: Gtk.Widget, property: Gtk.AccessibleProperty, text: string): void {
  if (text === "") return widget.resetProperty(property);
  const value = new GObject.Value();
  value.init(GObject.TYPE_STRING);
  value.setString(text);
  widget.updateProperty([property], [value]);
}

export function setAccessibleName(widget: Gtk.Widget, name: string): void {
  // A label that names the widget would come first.
  if (name !== "") widget.resetRelation(Gtk.AccessibleRelation.LABELLED_BY);
  setAccessibleText(widget, Gtk.AccessibleProperty.LABEL, name);
}

export const accessibleName = stored("", (widget: Gtk.Widget, name: string) => {
  requireType("accessibleName", name, "string");
  setAccessibleName(widget, name);
});

let shared: PropertyTable | undefined;

/** The properties of every component. */
export function sharedTable(): PropertyTable {
  return (shared ??= new Map<string, Accessor<Gtk.Widget, unknown>>([
    ...tableOfClass(Gtk.Widget, false),
    ["enabled", gobjectAccessor("sensitive")],
    ["accessibleName", accessibleName],
  ]));
}
