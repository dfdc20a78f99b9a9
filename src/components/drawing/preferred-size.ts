import type Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import type { Size } from "../core/props.js";

/** cairo's coordinates have 24 bits before the point, and a sign. */
export const MAX_SIDE = 8_000_000;

/** The room that a drawing area asks for. */
export function preferredSize(owner: string): Accessor<Gtk.DrawingArea, Size> {
  return stored<Gtk.DrawingArea, Size>(Object.freeze({ width: 0, height: 0 }), (gtk, size) => {
    requireNumber(`${owner}.preferredSize.width`, size?.width, 0, MAX_SIDE);
    requireNumber(`${owner}.preferredSize.height`, size?.height, 0, MAX_SIDE);
    gtk.contentWidth = Math.round(size.width);
    gtk.contentHeight = Math.round(size.height);
  });
}
