/* Reading accessible attributes. */
import Gtk from "girder-gtk/gi/Gtk";
import { bindFunction } from "../runtime/internal.js";

// With no backend GTK drops accessible labels. Its test backend keeps them, and needs no accessibility bus.
// GTK reads the variable when the first widget is made.
if ((process.env.GTK_A11Y ?? "none") === "none") process.env.GTK_A11Y = "test";

const accessible = { name: "accessible", type: "Gtk.Accessible" } as const;
const attribute = { name: "attribute", type: "int32" } as const;
const difference = { type: "utf8", nullable: true, transfer: "full" } as const;

// GTK has no getters for accessible attributes. These return null if the value is the one given, else the value.
export const compareProperty = bindFunction("Gtk", "Gtk.testAccessibleCheckProperty", {
  c: "gtk_test_accessible_check_property",
  params: [accessible, attribute, { name: "value", type: "utf8" }],
  returns: difference,
}) as (widget: Gtk.Widget, property: Gtk.AccessibleProperty, value: string) => string | null;

export const compareRelation = bindFunction("Gtk", "Gtk.testAccessibleCheckRelation", {
  c: "gtk_test_accessible_check_relation",
  params: [accessible, attribute, { ...accessible, name: "other" }, { name: "end", type: "pointer", role: "skip" }],
  returns: difference,
}) as (widget: Gtk.Widget, relation: Gtk.AccessibleRelation, other: Gtk.Widget) => string | null;

const compareState = bindFunction("Gtk", "Gtk.testAccessibleCheckState", {
  c: "gtk_test_accessible_check_state",
  params: [accessible, attribute, { name: "value", type: "int32" }],
  returns: difference,
}) as (widget: Gtk.Widget, state: Gtk.AccessibleState, value: number) => string | null;

/** Those take variable arguments, which Apple's processors pass in another way than fixed ones. */
export const canCompare = !(process.platform === "darwin" && process.arch === "arm64");

/** Undefined where the state is not set. */
export function hasState(widget: Gtk.Widget, state: Gtk.AccessibleState): boolean | undefined {
  if (!canCompare || !Gtk.testAccessibleHasState(widget, state)) return undefined;
  return compareState(widget, state, 1) === null;
}
