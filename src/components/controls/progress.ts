import Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { requireNumber } from "../bridge/checks.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { notified } from "./accessors.js";

const value: Accessor<Gtk.ProgressBar, number> = {
  get: (gtk) => gtk.fraction,
  set(gtk, share) {
    requireNumber("ProgressBar.value", share, 0, 1);
    gtk.fraction = share;
  },
  watch: notified("fraction"),
};

/** How far some work has come, from 0 to 1. */
export class ProgressBar extends defineComponent(
  () => Gtk.ProgressBar,
  { value },
  (gtk) => (gtk.valign = Gtk.Align.CENTER),
) {}

/** Turns while it is `busy`, as it is by default, and shows nothing otherwise. */
export class Spinner extends defineComponent(
  () => Gtk.Spinner,
  { busy: "spinning" },
  (gtk) => (gtk.spinning = true),
) {}

export function progressBar(props?: PropsOf<typeof ProgressBar>): ProgressBar {
  return new ProgressBar(props);
}

export function spinner(props?: PropsOf<typeof Spinner>): Spinner {
  return new Spinner(props);
}
