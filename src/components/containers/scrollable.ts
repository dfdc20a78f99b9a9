import Gtk from "girder-gtk/gi/Gtk";
import type { AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import { acceptOne } from "./single.js";

/** Scrolls a child that is larger than its room. It takes the spare room in both directions. */
export class Scrollable extends defineContainer(() => new Gtk.ScrolledWindow({ hexpand: true, vexpand: true }), {
  hasFrame: "has-frame",
}) {
  protected override accept(children: readonly Component[]): void {
    acceptOne(this, children);
  }

  protected attach({ gtk }: Component): void {
    // With a viewport of our own, the keyboard focus stays in sight.
    this.gtk.setChild(gtk instanceof Gtk.Scrollable ? gtk : new Gtk.Viewport({ child: gtk, scrollToFocus: true }));
  }

  protected detach({ gtk }: Component): void {
    const { child } = this.gtk;
    if (child !== gtk && child instanceof Gtk.Viewport) child.setChild(null);
    this.gtk.setChild(null);
  }
}

export function scrollable(child: AnyChild, props?: PropsOf<typeof Scrollable>): Scrollable {
  return new Scrollable(props, [child]);
}
