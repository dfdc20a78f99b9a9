import Gtk from "girder-gtk/gi/Gtk";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { Bindable } from "../core/props.js";
import { isText } from "../core/shorthand.js";
import { optionalText } from "./accessors.js";

/** A labelled box that the user ticks or clears. */
export class CheckBox extends defineComponent(() => Gtk.CheckButton, {
  label: optionalText("label", "label"),
  checked: "active",
  useUnderline: "use-underline",
}) {}

export function checkBox(label: Bindable<string>, checked?: Bindable<boolean>): CheckBox;
export function checkBox(props?: PropsOf<typeof CheckBox>): CheckBox;
export function checkBox(first?: PropsOf<typeof CheckBox> | Bindable<string>, checked?: Bindable<boolean>): CheckBox {
  return new CheckBox(isText(first) ? { label: first, checked } : first);
}
