import type Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "./accessor.js";
import { subscribe } from "./signals.js";
import { editBetween, requireText } from "./text-edit.js";

/** The text of an entry. A new one leaves the caret where it was. `place` names it in errors. */
export function editableText(place: string): Accessor<Gtk.Editable, string> {
  return {
    get: (gtk) => gtk.text,
    set(gtk, text) {
      requireText(place, text);
      const before = gtk.text;
      if (before === text) return;
      if (before === "" && !gtk.getMapped()) return gtk.setText(text);
      // setText would move the caret, and must not be called while the user is typing.
      const edit = editBetween(before, text);
      const caret = edit.move(gtk.getPosition());
      if (edit.end > edit.start) gtk.deleteText(edit.start, edit.end);
      if (edit.inserted !== "") gtk.insertText(edit.inserted, Buffer.byteLength(edit.inserted), edit.start);
      if (gtk.getPosition() !== caret) gtk.setPosition(caret);
    },
    watch: (gtk, changed) => subscribe(gtk, "changed", changed),
  };
}
