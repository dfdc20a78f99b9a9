// Several parties give a widget CSS classes: GTK, the component, `cssClasses` and `classes`. Each takes away only its own.
import type Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { requireArray, requireType } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";

/** Who wants each class of a widget. The widget itself stands for those that it had anyway. */
const claims = new WeakMap<Gtk.Widget, Map<string, Set<unknown>>>();
const given = new WeakMap<Gtk.Widget, readonly string[]>();

/** Adds a class for `party`, or takes it off unless another party wants it. */
export function claimClass(gtk: Gtk.Widget, name: string, party: unknown, wanted: boolean): void {
  let classes = claims.get(gtk);
  let parties = classes?.get(name);
  if (wanted) {
    if (!classes) claims.set(gtk, (classes = new Map<string, Set<unknown>>()));
    if (!parties) classes.set(name, (parties = new Set(gtk.hasCssClass(name) ? ["the widget"] : [])));
    parties.add(party);
    gtk.addCssClass(name);
  } else if (parties?.delete(party) && parties.size === 0) {
    classes?.delete(name);
    gtk.removeCssClass(name);
  }
}

export function requireClassName(place: string, name: string): void {
  requireType(`${place}: a class`, name, "string");
  if (name !== "" && !name.startsWith(".")) return;
  throw new TypeError(`${place}: ${describeValue(name)} is not the name of a CSS class. Write it like "flat"`);
}

/** Until it is set, this reads as all the widget's classes. From then on it is the app's own. */
export const cssClasses: Accessor<Gtk.Widget, readonly string[]> = {
  get: (gtk) => given.get(gtk)?.filter((name) => gtk.hasCssClass(name)) ?? gtk.cssClasses,
  set(gtk, names) {
    requireArray("cssClasses", names);
    for (const name of names) requireClassName("cssClasses", name);
    const before = given.get(gtk) ?? [];
    // Nothing is told of the steps in between.
    gtk.freezeNotify();
    given.set(gtk, [...names]);
    for (const name of before) if (!names.includes(name)) claimClass(gtk, name, cssClasses, false);
    for (const name of names) claimClass(gtk, name, cssClasses, true);
    gtk.thawNotify();
  },
  watch: (gtk, changed) => subscribe(gtk, "notify::css-classes", changed),
  settle: (held, actual) =>
    held.length === actual.length && held.every((name) => actual.includes(name)) ? held : actual,
};

/** Whether a widget has one class, as an entry of `classes` says. That overrules what the widget had anyway. */
export function classSwitch(name: string): Accessor<Gtk.Widget, boolean> {
  requireClassName("classes", name);
  return {
    get: (gtk) => claims.get(gtk)?.get(name)?.has("classes") ?? false,
    set(gtk, wanted) {
      requireType(`classes.${name}`, wanted, "boolean");
      claimClass(gtk, name, "classes", true);
      claims.get(gtk)?.get(name)?.delete("the widget");
      if (!wanted) claimClass(gtk, name, "classes", false);
    },
  };
}
