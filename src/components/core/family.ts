// Who belongs to whom. A link to a parent is weak: GTK keeps a child alive, so a strong one would never be freed.
import type Gtk from "girder-gtk/gi/Gtk";
import { releaseProperties } from "../bridge/property.js";
import type { Component } from "./component.js";
import type { Container } from "./container.js";

/** What holds components: a container, or a window. */
export interface Holder {
  /** The container to which the child was added. */
  readonly owner?: Container;
  /** The container that shows the child: the owner, unless that is a `when` or an `each` inside another. */
  parent?(): Container;
  /** Takes the child out. */
  release(child: Component): void;
}

const holders = new WeakMap<Component, WeakRef<Holder>>();
const NONE: readonly Component[] = [];

class Given {
  constructor(object: object) {
    return object;
  }
}

/** A private field on a widget: far cheaper than a WeakMap whose values refer to their keys. */
class Owned extends Given {
  #components = NONE;

  static read(widget: object): readonly Component[] {
    return #components in widget ? widget.#components : NONE;
  }

  static write(widget: object, components: readonly Component[]): void {
    (#components in widget ? widget : new Owned(widget)).#components = components;
  }
}

export function holderOf(child: Component): Holder | undefined {
  return holders.get(child)?.deref();
}

export function setHolder(child: Component, holder: Holder | undefined): void {
  if (holder) holders.set(child, new WeakRef(holder));
  else holders.delete(child);
}

/** From now on the component lives as long as its widget does. */
export function enrol(component: Component): void {
  const others = Owned.read(component.gtk);
  Owned.write(component.gtk, others.length === 0 ? [component] : [...others, component]);
}

export function withdraw(component: Component): void {
  Owned.write(
    component.gtk,
    Owned.read(component.gtk).filter((other) => other !== component),
  );
}

export function componentsOf(widget: Gtk.Widget): readonly Component[] {
  return Owned.read(widget);
}

export function gtkChildren(widget: Gtk.Widget): Gtk.Widget[] {
  const children: Gtk.Widget[] = [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) children.push(child);
  return children;
}

/** Deinits the components and `property` wrappers that lie inside a plain GTK widget. */
export function deinitDescendants(widget: Gtk.Widget): void {
  const pending = gtkChildren(widget);
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const component of componentsOf(next)) component.deinit();
    releaseProperties(next);
    pending.push(...gtkChildren(next));
  }
}
