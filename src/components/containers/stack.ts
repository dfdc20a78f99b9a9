import Gtk from "girder-gtk/gi/Gtk";
import type { Child } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import { arrangement, setExpansion } from "./arrangement.js";

/** Children on top of each other, the last in front. As they overlap, `spacing` and `wrapping` change nothing. */
export class Stack extends defineContainer(
  () => new Gtk.Overlay(),
  arrangement<Gtk.Overlay>("Stack", (gtk, { expand }, previous) => {
    if (expand !== previous.expand) setExpansion(gtk, "both", expand);
  }),
) {
  protected attach({ gtk }: Component): void {
    if (!this.gtk.getFirstChild()) return this.gtk.setChild(gtk);
    this.gtk.addOverlay(gtk);
    this.gtk.setMeasureOverlay(gtk, true);
  }

  protected detach({ gtk }: Component): void {
    if (this.gtk.child === gtk) this.gtk.setChild(null);
    else this.gtk.removeOverlay(gtk);
  }
}

export function stack(props?: PropsOf<typeof Stack>, children?: readonly Child[]): Stack {
  return new Stack(props, children);
}
