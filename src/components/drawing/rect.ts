import Gtk from "girder-gtk/gi/Gtk";
import { stored } from "../bridge/accessor.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { channelsOf, type Color } from "./color.js";
import { preferredSize } from "./preferred-size.js";
import { addRoundedRectangle, radiiOf, type CornerRadius } from "./shapes.js";

const color = stored<Gtk.DrawingArea, Color>("black", (gtk, value) => {
  channelsOf("Rect.color", value);
  gtk.queueDraw();
});

const cornerRadius = stored<Gtk.DrawingArea, CornerRadius>(0, (gtk, value) => {
  radiiOf("Rect.cornerRadius", value);
  gtk.queueDraw();
});

const draw: Gtk.DrawingAreaDrawFunc = (gtk, cr, width, height) => {
  cr.setSourceRgba(...channelsOf("Rect.color", color.get(gtk)));
  addRoundedRectangle(cr, 0, 0, width, height, radiiOf("Rect.cornerRadius", cornerRadius.get(gtk)));
  cr.fill();
};

/** A block of colour. */
export class Rect extends defineComponent(
  () => Gtk.DrawingArea,
  { preferredSize: preferredSize("Rect"), color, cornerRadius },
  (gtk) => gtk.setDrawFunc(draw),
) {}

export function rect(props?: PropsOf<typeof Rect>): Rect {
  return new Rect(props);
}
