import type Gtk from "girder-gtk/gi/Gtk";
import { setInvalid } from "../core/accessibility.js";
import { claimClass } from "../core/css-classes.js";

/** Shows, to the eye and to screen readers, that `party` finds what is in a control wrong. */
export function markInvalid(control: Gtk.Widget, party: string, isInvalid: boolean): void {
  claimClass(control, "error", party, isInvalid);
  setInvalid(control, control.hasCssClass("error"));
}
