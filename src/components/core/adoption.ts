import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { Component } from "./component.js";
import { holderOf } from "./family.js";
import { Widget } from "./widget.js";

/** What a container takes. */
export type Child = Component | Widget;

export function componentOf(place: string, child: Child): Component {
  if (child instanceof Component) return child;
  if (child instanceof Widget) return child.component;
  const hint = (child as unknown) instanceof Gtk.Widget ? ". Wrap a GTK widget with component(widget)" : "";
  throw new TypeError(`${place}: a child must be a component or a Widget, got ${describeValue(child)}${hint}`);
}

/** The component of a child that is free to go inside `parent`. */
export function adoptable(place: string, child: Child, parent?: Gtk.Widget): Component {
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
  return component;
}
