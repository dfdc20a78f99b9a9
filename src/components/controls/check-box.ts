import Gtk from "girder-gtk/gi/Gtk";
import { defineComponent, type PropsOf } from "../core/define.js";
import { optionalText } from "./accessors.js";

/** A labelled box that the user ticks or clears. */
export class CheckBox extends defineComponent(() => Gtk.CheckButton, {
  label: optionalText("label", "label"),
  checked: "active",
  useUnderline: "use-underline",
}) {}

export function checkBox(props?: PropsOf<typeof CheckBox>): CheckBox {
  return new CheckBox(props);
}
