import Gtk from "girder-gtk/gi/Gtk";
import { delegatorOf } from "./tree.js";

type WithoutUnderscores<Name> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${WithoutUnderscores<Tail>}`
  : Name;

/** A role as ARIA spells it (`"button"`, `"textbox"`, `"listitem"`), or a member of `Gtk.AccessibleRole`. */
export type Role = WithoutUnderscores<Lowercase<keyof typeof Gtk.AccessibleRole>> | Gtk.AccessibleRole;

const spell = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

/** Controls whose inner buttons and text are parts of them, and not controls of their own. */
const COMPOSITES = new Set(["button", "togglebutton", "combobox", "spinbutton", "textbox", "searchbox"]);

const declaredRole = (widget: Gtk.Widget): string => spell(Gtk.AccessibleRole[widget.getAccessibleRole()] ?? "widget");

/** By the value of a menu item's `role`. GTK gives all of them one accessible role. */
const MENU_ITEMS = ["menuitem", "menuitemcheckbox", "menuitemradio"];

/** The row of libadwaita's that this field or switch is the whole point of: an entry, spin or switch row. */
export function rowAround(widget: Gtk.Widget): Gtk.Widget | undefined {
  const row = widget.getParent()?.getAncestor(Gtk.ListBoxRow);
  if (row instanceof Gtk.Editable) return row.getDelegate() === widget ? row : undefined;
  const isSwitchRow = row && declaredRole(row) === "switch";
  return isSwitchRow && (row as { activatableWidget?: unknown }).activatableWidget === widget ? row : undefined;
}

/** The widget's role in ARIA's spelling. Where GTK's versions disagree, a row has the role, and not its inner field. */
export function roleOf(widget: Gtk.Widget): string {
  const declared = declaredRole(widget);
  if (widget instanceof Gtk.ListBoxRow && widget instanceof Gtk.Editable) {
    return widget.getDelegate() instanceof Gtk.SpinButton ? "spinbutton" : "textbox";
  }
  if (rowAround(widget)) return "none";
  if (declared === "menuitem") return MENU_ITEMS[(widget as { role?: number }).role ?? 0] ?? declared;
  if (!(widget instanceof Gtk.Button || widget instanceof Gtk.Text)) return declared;
  const whole = widget instanceof Gtk.Text ? delegatorOf(widget) : widget.getParent();
  if (whole && COMPOSITES.has(declaredRole(whole))) return "none";
  return widget instanceof Gtk.Text ? "textbox" : declared;
}

/** Roles that GTK versions disagree on, so that one test passes on all of them. */
const ALSO: Readonly<Record<string, (widget: Gtk.Widget) => boolean>> = {
  button: (widget) => roleOf(widget) === "togglebutton",
  menuitem: (widget) => MENU_ITEMS.includes(roleOf(widget)),
  listitem: (widget) => widget instanceof Gtk.ListBoxRow && widget instanceof Gtk.Editable,
  window: (widget) => widget instanceof Gtk.Window,
  dialog: (widget) => roleOf(widget) === "alertdialog" || (widget instanceof Gtk.Window && widget.modal),
};

/** @throws {TypeError} If there is no such role. */
export function roleTest(role: Role): (widget: Gtk.Widget) => boolean {
  const wanted = roleName(role);
  const known = Object.keys(Gtk.AccessibleRole).map(spell);
  if (!known.includes(wanted)) {
    throw new TypeError(`There is no role ${JSON.stringify(role)}. The roles are: ${known.join(", ")}`);
  }
  return (widget) => roleOf(widget) === wanted || (ALSO[wanted]?.(widget) ?? false);
}

export function roleName(role: Role): string {
  return spell(typeof role === "number" ? (Gtk.AccessibleRole[role] ?? "") : String(role));
}
