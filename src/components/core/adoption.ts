import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { Component } from "./component.js";
import { componentsOf, deinitDescendants, holderOf } from "./family.js";
import { Widget } from "./widget.js";

/** A component, or its handle. */
export type Child = Component | Widget;

/** What a container takes. `null`, `undefined` and `false` stand for no child. */
export type AnyChild = Child | Gtk.Widget | null | undefined | false;

/** The component of a GTK widget that was given as a child. */
class PlainWidget extends Component {
  constructor(gtk: Gtk.Widget) {
    super(gtk);
  }

  protected override teardown(): void {
    deinitDescendants(this.gtk);
  }
}

/** The slot that `slot()` has named for a child. */
export const slots: WeakMap<Component, string> = new WeakMap();

export function isPresent(child: AnyChild): child is Child | Gtk.Widget {
  return child !== null && child !== undefined && child !== false;
}

export function componentOf(place: string, child: Child | Gtk.Widget): Component {
  if (child instanceof Component) return child;
  if (child instanceof Widget) return child.component;
  if (child instanceof Gtk.Widget) {
    const known = componentsOf(child);
    return known.find(holderOf) ?? known[0] ?? new PlainWidget(child);
  }
  throw new TypeError(
    `${place}: a child must be a component or a widget, got ${describeValue(child)}${hintFor(child)}`,
  );
}

function hintFor(child: unknown): string {
  if (typeof child === "string") return ". Show text with label(text)";
  if (Array.isArray(child)) return ". Spread it among the children, or put it in a row or a column";
  return typeof child === "function" ? ". Call it" : "";
}

/** The component of a child that is free to go inside `parent`. */
export function adoptable(place: string, child: Child | Gtk.Widget, parent?: Gtk.Widget, hasSlots = false): Component {
  const component = componentOf(place, child);
  const { gtk } = component;
  const name = component.getName();
  const what = (): string => `${place}: the ${component.constructor.name}${name === null ? "" : ` "${name}"`}`;
  if (component.isDeinited) throw new Error(`${what()} was used after deinit()`);
  if (gtk instanceof Gtk.Window) throw new TypeError(`${what()} is a window, which cannot go inside a component`);
  if (holderOf(component) || gtk.getParent()) {
    throw new Error(`${what()} already has a parent. Remove it from there first`);
  }
  if (parent && (parent === gtk || parent.isAncestor(gtk))) throw new Error(`${what()} cannot go inside itself`);
  if (!hasSlots) refuseSlot(place, component);
  return component;
}

export function refuseSlot(place: string, child: Component): void {
  if (!slots.has(child)) return;
  throw new TypeError(
    `${place}: there is no slot ${describeValue(slots.get(child))} here. Only component(Class, props, children) has slots`,
  );
}
