import Gtk from "girder-gtk/gi/Gtk";
import type { Component } from "../core/component.js";
import { defineContainer } from "../core/define.js";
import { acceptOne } from "./single.js";

/** A container that its one child fills. */
export class Bin extends defineContainer(() => new Gtk.Overlay(), {}) {
  protected override accept(children: readonly Component[]): void {
    acceptOne(this, children);
  }

  protected attach({ gtk }: Component): void {
    this.gtk.setChild(gtk);
  }

  protected detach(): void {
    this.gtk.setChild(null);
  }
}
