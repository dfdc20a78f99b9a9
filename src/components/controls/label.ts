import Gtk from "girder-gtk/gi/Gtk";
import { stored } from "../bridge/accessor.js";
import { choose } from "../bridge/checks.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { Bindable } from "../core/props.js";
import { isText } from "../core/shorthand.js";

/** As everywhere in GTK, left and right change places in a right-to-left language. */
export type TextAlign = "start" | "center" | "end" | "left" | "right";

const POSITIONS: Readonly<Record<TextAlign, number>> = { start: 0, center: 0.5, end: 1, left: 0, right: 1 };

const textAlign = stored<Gtk.Label, TextAlign>("start", (gtk, align) => {
  const position = choose("Label.textAlign", align, POSITIONS);
  const { LEFT, CENTER, RIGHT } = Gtk.Justification;
  gtk.xalign = position;
  gtk.justify = position === 0 ? LEFT : position === 1 ? RIGHT : CENTER;
});

/** Plain text. It is never read as markup. */
export class Label extends defineComponent(
  () => Gtk.Label,
  { text: "label", wrap: "wrap", textAlign, selectable: "selectable", ellipsize: "ellipsize" },
  (gtk) => (gtk.xalign = 0),
) {}

export function label(text: Bindable<string>, props?: Omit<PropsOf<typeof Label>, "text">): Label;
export function label(props?: PropsOf<typeof Label>): Label;
export function label(first?: PropsOf<typeof Label> | Bindable<string>, props?: PropsOf<typeof Label>): Label {
  return new Label(isText(first) ? { ...props, text: first } : first);
}
