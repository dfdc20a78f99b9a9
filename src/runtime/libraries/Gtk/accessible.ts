/* A plain value for an accessible state, property or relation takes the type that GTK reads it as. */
import type GtkNamespace from "girder-gtk/gi/Gtk";
import { addon } from "../../host/addon.js";
import { bindFunction } from "../../members/callables.js";
import type { BoundClass, Extension, Namespace } from "../../types/extension.js";
import { gtypeNamed, typeInfo } from "../../types/gtypes.js";
import { findNamespace } from "../../types/namespaces.js";
import { convertLastArgument, eachWithKey, isValue, newValue, toValue } from "../GObject/plain-values.js";
import type GObject from "girder-gtk/gi/GObject";

type Library = typeof GtkNamespace;
type Kind = "State" | "Property" | "Relation";

let setList: ReturnType<typeof bindFunction> | undefined;

/** Before 4.14 GTK has no `AccessibleList`, and takes a bare `GList`. */
function toListValue(gtk: Namespace, accessibles: readonly unknown[], label: string): GObject.Value {
  if (gtypeNamed("GtkAccessibleList")) {
    const List = gtk.AccessibleList as { newFromList(accessibles: readonly unknown[]): object };
    return toValue(List.newFromList(accessibles), label);
  }
  setList ??= bindFunction("GObject", "Gtk.Accessible.updateRelation", {
    c: "g_value_set_pointer",
    params: [
      { name: "value", type: "GObject.Value" },
      { name: "values", type: { list: "Gtk.Accessible" }, transfer: "container" },
    ],
  });
  const value = newValue(gtypeNamed("gpointer"));
  setList(value, accessibles);
  return value;
}

function wantedType(Gtk: Library, kind: Kind, key: number): bigint {
  if (kind === "State") {
    // GTK's own function for this refuses the newer states.
    const { BUSY, DISABLED, HIDDEN } = Gtk.AccessibleState;
    return gtypeNamed([BUSY, DISABLED, HIDDEN].includes(key) ? "gboolean" : "gint");
  }
  const { Value } = findNamespace("GObject")!.exports as typeof GObject;
  const value = new Value();
  if (kind === "Property") Gtk.accessiblePropertyInitValue(key, value);
  else Gtk.accessibleRelationInitValue(key, value);
  const gtype = addon.typeOfValue(value, "The value");
  // It names enums, but reads them as integers.
  return typeInfo(gtype).isA("GEnum") ? gtypeNamed("gint") : gtype;
}

function convert(gtk: Namespace, kind: Kind, key: number, content: unknown): GObject.Value {
  if (isValue(content)) return content;
  const name = (gtk[`Accessible${kind}`] as Record<number, string | undefined>)[key] ?? String(key);
  const label = `Gtk.Accessible.update${kind}: the value for ${name}`;
  const gtype = wantedType(gtk as Library, kind, key);
  if (gtype === gtypeNamed("gpointer")) {
    const isList = (content as object | null)?.constructor === gtk.AccessibleList;
    return isList ? toValue(content, label) : toListValue(gtk, [content].flat(), label);
  }
  const isTristate = kind === "State" && gtype === gtypeNamed("gint") && typeof content === "boolean";
  return toValue(isTristate ? Number(content) : content, label, gtype);
}

function decorateAccessible({ prototype }: BoundClass, gtk: Namespace): void {
  for (const kind of ["State", "Property", "Relation"] as const) {
    convertLastArgument(prototype, `update${kind}`, (_self: unknown, keys: readonly number[], values: unknown) =>
      eachWithKey(keys, values, (content, key) => convert(gtk, kind, key, content)),
    );
  }
}

export default { namespace: "Gtk", decorate: { Accessible: decorateAccessible } } satisfies Extension;
