// Scrolls a list or a table to a row.
import Gdk from "girder-gtk/gi/Gdk";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { gtkChildren } from "../core/family.js";
import type { Rows } from "./rows.js";

/** The item to show, for each view that cannot scroll yet. */
const waiting = new WeakMap<Gtk.Widget, number>();

/** Brings the item with this index in the list into sight, when the view has next been laid out. */
export function reveal<T>(rows: Rows<T>, view: Gtk.Widget, index: number): void {
  if (waiting.has(view)) return void waiting.set(view, index);
  if (index < 0) return;
  waiting.set(view, index);
  const scroll = (): void => {
    const position = rows.order.positionOf(waiting.get(view) ?? -1);
    waiting.delete(view);
    if (position < 0 || position >= rows.model.getNItems()) return;
    // GTK before 4.12 scrolls to a row only through this action, which a table's inner list has.
    const list = [view, ...gtkChildren(view)].find((widget) => widget instanceof Gtk.ListView);
    list?.activateAction("list.scroll-to-item", GLib.Variant.newUint32(position));
  };
  // GTK finds a row by the sizes from its last layout, which know nothing of items that have come since.
  const afterLayout = (): void => {
    const clock = view.getFrameClock();
    clock?.once("layout", scroll, true);
    clock?.requestPhase(Gdk.FrameClockPhase.LAYOUT);
  };
  if (view.getMapped()) afterLayout();
  else view.once("map", afterLayout);
}
