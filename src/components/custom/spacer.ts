import Gtk from "girder-gtk/gi/Gtk";
import type { ComponentProps } from "../core/props.js";
import { CustomWidget } from "./custom-widget.js";

/** Empty room that only expands: along a row or a column, and both ways anywhere else. */
export class Spacer extends CustomWidget {
  constructor(props: ComponentProps = {}) {
    super({ accessibleRole: Gtk.AccessibleRole.PRESENTATION });
    this.configure(props);
  }

  override widthExpandable(): boolean {
    return this.#axis() !== Gtk.Orientation.VERTICAL;
  }

  override heightExpandable(): boolean {
    return this.#axis() !== Gtk.Orientation.HORIZONTAL;
  }

  /** GTK passes expansion up the tree, so a spacer in a row must not make that row tall. */
  #axis(): Gtk.Orientation | undefined {
    const parent = this.getParent()?.gtk ?? this.gtk.getParent();
    return parent instanceof Gtk.Box ? parent.orientation : undefined;
  }
}
