// Text fields for a search and for a password.
import Gtk from "girder-gtk/gi/Gtk";
import { editableText } from "../bridge/editable-text.js";
import { optionalText } from "../controls/accessors.js";
import { SUBMIT_OPTIONS, submissions, type OnSubmit } from "../controls/text-field.js";
import { defineComponent, type PropsOf } from "../core/define.js";

const placeholder = optionalText("placeholderText", "placeholder-text");

const SearchBase = defineComponent(() => Gtk.SearchEntry, { text: editableText("SearchField.text"), placeholder });

export type SearchFieldProps = PropsOf<typeof SearchBase> & OnSubmit<SearchField>;

/** A field with a lens and a button that clears it. Its `text` changes with each key. */
export class SearchField extends SearchBase {
  constructor(props: SearchFieldProps = {}) {
    super();
    this.configure(props, SUBMIT_OPTIONS);
    if (props.onSubmit !== undefined) this.addSubmitHandler(props.onSubmit);
  }

  /** Called when the user presses Enter. */
  addSubmitHandler(handler: (field: this) => unknown): () => void {
    return this.listen("addSubmitHandler", submissions, handler);
  }
}

const PasswordBase = defineComponent(
  () => Gtk.PasswordEntry,
  { text: editableText("PasswordField.text"), placeholder },
  (gtk) => (gtk.showPeekIcon = true),
);

export type PasswordFieldProps = PropsOf<typeof PasswordBase> & OnSubmit<PasswordField>;

/** A field that hides its text, with a button that shows it. */
export class PasswordField extends PasswordBase {
  constructor(props: PasswordFieldProps = {}) {
    super();
    this.configure(props, SUBMIT_OPTIONS);
    if (props.onSubmit !== undefined) this.addSubmitHandler(props.onSubmit);
  }

  /** Called when the user presses Enter. */
  addSubmitHandler(handler: (field: this) => unknown): () => void {
    return this.listen("addSubmitHandler", submissions, handler);
  }
}

export function searchField(props?: SearchFieldProps): SearchField {
  return new SearchField(props);
}

export function passwordField(props?: PasswordFieldProps): PasswordField {
  return new PasswordField(props);
}
