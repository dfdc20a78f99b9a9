import Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { requireOptions } from "../bridge/checks.js";
import { subscribe } from "../bridge/signals.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { EventSource } from "../core/handlers.js";
import { optionalText, readOnly } from "./accessors.js";
import { editBetween, requireText } from "./text-edit.js";

/** The text of an entry. A new one leaves the caret where it was. */
export const editableText: Accessor<Gtk.Editable, string> = {
  get: (gtk) => gtk.text,
  set(gtk, text) {
    requireText("TextField.text", text);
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

const submissions: EventSource<[], Gtk.Entry> = (gtk, emit) => subscribe(gtk, "activate", emit);

const Base = defineComponent(() => Gtk.Entry, {
  text: editableText,
  readOnly: readOnly("TextField"),
  placeholder: optionalText("placeholderText", "placeholder-text"),
});

export type TextFieldProps = PropsOf<typeof Base> & { readonly onSubmit?: ((field: TextField) => unknown) | undefined };

/** One line of text that the user edits. */
export class TextField extends Base {
  constructor(props: TextFieldProps = {}) {
    requireOptions("TextField", props);
    const { onSubmit, ...rest } = props;
    super(rest);
    if (onSubmit !== undefined) this.addSubmitHandler(onSubmit);
  }

  /** Called when the user presses Enter. */
  addSubmitHandler(handler: (field: this) => unknown): () => void {
    return this.listen("addSubmitHandler", submissions, handler);
  }
}

export function textField(props?: TextFieldProps): TextField {
  return new TextField(props);
}
