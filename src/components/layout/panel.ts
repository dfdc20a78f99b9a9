// A widget for the layouts that GTK has no manager for. GTK still measures, mirrors text, focuses and draws.
import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { subclass } from "../../object/index.js";
import { gtkChildren } from "../core/family.js";

/** The minimum and the natural size along one axis. */
export type Extent = readonly [minimum: number, natural: number];

/** A child as a layout sees it. */
export interface Item {
  /** Its place among all the children, hidden ones included. */
  readonly index: number;
  /** `across` is its size on the other axis, or -1 if that is not known. */
  measure(horizontal: boolean, across: number): Extent;
  expands(horizontal: boolean): boolean;
  /** From the left: the panel mirrors it in a right-to-left language. */
  place(x: number, y: number, width: number, height: number): void;
}

/** A way to lay children out. It must not refer to its panel, which it would keep alive. */
export interface Layout {
  /** Whether it is the width that depends on the height, rather than the other way round. */
  readonly widthForHeight?: boolean;
  measure(items: readonly Item[], horizontal: boolean, across: number): Extent;
  arrange(items: readonly Item[], width: number, height: number): void;
}

let panelClass: (new () => Gtk.Widget) | undefined;

export function newPanel(layout: Layout): Gtk.Widget {
  panelClass ??= definePanel();
  return Object.assign(new panelClass(), { layout });
}

/** Changes the settings of a panel's layout. */
export function updateLayout<L extends Layout>(panel: Gtk.Widget, settings: Partial<L>): void {
  Object.assign((panel as Gtk.Widget & { layout: L }).layout, settings);
  panel.queueResize();
}

function definePanel(): new () => Gtk.Widget {
  return class extends subclass(Gtk.Widget, { name: "GirderPanel" }) {
    declare layout: Layout;

    override virtual_getRequestMode(): Gtk.SizeRequestMode {
      return this.layout.widthForHeight ? Gtk.SizeRequestMode.WIDTH_FOR_HEIGHT : Gtk.SizeRequestMode.HEIGHT_FOR_WIDTH;
    }

    override virtual_measure(orientation: Gtk.Orientation, across: number): [number, number, number, number] {
      const [minimum, natural] = this.layout.measure(
        itemsOf(this, 0),
        orientation === Gtk.Orientation.HORIZONTAL,
        across,
      );
      return [minimum, Math.max(minimum, natural), -1, -1];
    }

    override virtual_sizeAllocate(width: number, height: number): void {
      this.layout.arrange(itemsOf(this, width), width, height);
    }

    override virtual_computeExpand(): [boolean, boolean] {
      const items = itemsOf(this, 0);
      return [items.some((item) => item.expands(true)), items.some((item) => item.expands(false))];
    }
  };
}

function itemsOf(panel: Gtk.Widget, panelWidth: number): Item[] {
  const mirrored = panel.getDirection() === Gtk.TextDirection.RTL;
  const axis = (horizontal: boolean) => (horizontal ? Gtk.Orientation.HORIZONTAL : Gtk.Orientation.VERTICAL);
  const itemOf = (child: Gtk.Widget, index: number): Item => ({
    index,
    measure(horizontal, across) {
      const [minimum, natural] = child.measure(axis(horizontal), across);
      return [minimum, natural];
    },
    expands: (horizontal) => child.computeExpand(axis(horizontal)),
    place(x, y, width, height) {
      child.sizeAllocate(new Gdk.Rectangle({ x: mirrored ? panelWidth - x - width : x, y, width, height }), -1);
    },
  });
  return gtkChildren(panel).flatMap((child, index) => (child.shouldLayout() ? [itemOf(child, index)] : []));
}
