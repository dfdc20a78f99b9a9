import Gtk from "girder-gtk/gi/Gtk";
import type { Accessor } from "../bridge/accessor.js";
import { requireType } from "../bridge/checks.js";
import { editableText } from "../bridge/editable-text.js";
import { subscribe } from "../bridge/signals.js";
import { claimClass } from "../core/css-classes.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import type { EventSource } from "../core/handlers.js";
import { COMMON_OPTIONS } from "../core/property-set.js";
import { notified, optionalText, readOnly } from "./accessors.js";

const monospace: Accessor<Gtk.Entry, boolean> = {
  get: (gtk) => gtk.hasCssClass("monospace"),
  set(gtk, value) {
    requireType("TextField.monospace", value, "boolean");
    claimClass(gtk, "monospace", monospace, value);
  },
  watch: notified("css-classes"),
};

export const submissions: EventSource<[]> = (gtk, emit) => subscribe(gtk, "activate", emit);

const Base = defineComponent(() => Gtk.Entry, {
  text: editableText("TextField.text"),
  readOnly: readOnly("TextField"),
  placeholder: optionalText("placeholderText", "placeholder-text"),
  monospace,
});

export const SUBMIT_OPTIONS: readonly string[] = [...COMMON_OPTIONS, "onSubmit"];

export interface OnSubmit<Field> {
  readonly onSubmit?: ((field: Field) => void) | undefined;
}

export type TextFieldProps = PropsOf<typeof Base> & OnSubmit<TextField>;

/** One line of text that the user edits. */
export class TextField extends Base {
  constructor(props: TextFieldProps = {}) {
    super();
    this.configure(props, SUBMIT_OPTIONS);
    if (props.onSubmit !== undefined) this.addSubmitHandler(props.onSubmit);
  }

  /** Called when the user presses Enter. */
  addSubmitHandler(handler: (field: this) => unknown): () => void {
    return this.listen("addSubmitHandler", submissions, handler);
  }
}

export function textField(props?: TextFieldProps): TextField {
  return new TextField(props);
}
