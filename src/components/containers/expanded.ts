import Gtk from "girder-gtk/gi/Gtk";
import { componentOf, isPresent, type AnyChild } from "../core/adoption.js";
import { component } from "../core/any-widget.js";
import type { Component } from "../core/component.js";

/** For each expanded widget, the axes on which it had made no choice of its own. */
const undecided = new WeakMap<Gtk.Widget, { readonly horizontal: boolean; readonly vertical: boolean }>();

/** Makes a child take the spare room along its row or column. Returns the child. */
export function expanded<C extends AnyChild>(child: C): C {
  if (!isPresent(child)) return child;
  const { gtk } = componentOf("expanded", child);
  if (!undecided.has(gtk)) undecided.set(gtk, { horizontal: !gtk.hexpand, vertical: !gtk.vexpand });
  gtk.hexpand = gtk.vexpand = true;
  return child;
}

/** Empty room that pushes its neighbours apart. */
export function spacing(): Component {
  return expanded(component(Gtk.Box, { accessibleRole: Gtk.AccessibleRole.PRESENTATION }));
}

/** GTK passes expansion up the tree. An expanded child of a row must not make that row tall as well. */
export function expandAlong(gtk: Gtk.Widget, axis: "horizontal" | "vertical" | "both"): void {
  const free = undecided.get(gtk);
  if (free?.horizontal) gtk.hexpandSet = gtk.hexpand = axis !== "vertical";
  if (free?.vertical) gtk.vexpandSet = gtk.vexpand = axis !== "horizontal";
}
