import type Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import type { AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { defineContainer, type PropsOf } from "../core/define.js";
import { AlignedLayout } from "../layout/aligned.js";
import { newPanel, updateLayout } from "../layout/panel.js";
import { acceptOne } from "./single.js";

function position(axis: "x" | "y"): Accessor<Gtk.Widget, number> {
  return stored(0.5, (gtk: Gtk.Widget, value: number) => {
    requireNumber(`Alignment.${axis}`, value, 0, 1);
    updateLayout<AlignedLayout>(gtk, { [axis]: value });
  });
}

/** Places a child at its natural size. `x` and `y` run from 0 (the start, the top) to 1, and are 0.5 by default. */
export class Alignment extends defineContainer(() => newPanel(new AlignedLayout()), {
  x: position("x"),
  y: position("y"),
}) {
  protected override accept(children: readonly Component[]): void {
    acceptOne(this, children);
  }

  protected attach({ gtk }: Component): void {
    gtk.setParent(this.gtk);
  }

  protected detach({ gtk }: Component): void {
    gtk.unparent();
  }
}

export function alignment(...args: [child: AnyChild] | [props: PropsOf<typeof Alignment>, child: AnyChild]): Alignment {
  return args.length === 1 ? new Alignment({}, args) : new Alignment(args[0], [args[1]]);
}
