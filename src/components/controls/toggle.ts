import Gtk from "girder-gtk/gi/Gtk";
import { defineComponent, type PropsOf } from "../core/define.js";

/** A switch that the user turns on or off. It keeps its shape, whatever room it gets. */
export class Toggle extends defineComponent(
  () => Gtk.Switch,
  { checked: "active" },
  (gtk) => Object.assign(gtk, { halign: Gtk.Align.START, valign: Gtk.Align.CENTER }),
) {}

export function toggle(props?: PropsOf<typeof Toggle>): Toggle {
  return new Toggle(props);
}
