import Gtk from "girder-gtk/gi/Gtk";
import type { Component } from "../core/component.js";
import { PLAIN, type Traits } from "../core/container.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import { splitChildren, type WithChildren } from "../core/shorthand.js";
import { arrangement, setExpansion } from "./arrangement.js";

/** Children on top of each other, the last in front. As they overlap, `spacing` and `wrapping` change nothing. */
export class Stack extends defineContainer(
  () => new Gtk.Overlay(),
  arrangement<Gtk.Overlay>("Stack", (gtk, { expand }, previous) => {
    if (expand !== previous.expand) setExpansion(gtk, "both", expand);
  }),
) {
  protected override get traits(): Traits {
    return PLAIN;
  }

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

export function stack(...args: WithChildren<PropsOf<typeof Stack>>): Stack {
  return new Stack(...splitChildren(args));
}
