import { property } from "girder-gtk";
import Gio from "girder-gtk/gi/Gio";
import GLib from "girder-gtk/gi/GLib";
import Gtk from "girder-gtk/gi/Gtk";
import { _, ngettext } from "girder-gtk/i18n";
import { register, subclass } from "girder-gtk/object";
import { settings } from "./app.js";
import template from "./document.ui.js";
import { writeText } from "./text-file.js";

const wrapMode = settings.wrapper("wrap").map((wrap) => (wrap ? Gtk.WrapMode.WORD_CHAR : Gtk.WrapMode.NONE));

/** What one tab shows: a text, and the file that it belongs to. */
export class EditorDocument extends subclass(Gtk.Box, {
  template,
  properties: {
    file: { type: Gio.File },
    title: { type: "string", default: "" },
    folder: { type: "string", default: "" },
  },
}) {
  constructor(file: Gio.File | null = null, text = "") {
    super({ file });
    const { buffer, view } = this.ui;
    buffer.beginIrreversibleAction();
    buffer.text = text;
    buffer.endIrreversibleAction();
    buffer.placeCursor(buffer.getStartIter());
    buffer.setModified(false);

    settings.bind("monospace", view, "monospace", Gio.SettingsBindFlags.GET | Gio.SettingsBindFlags.NO_SENSITIVITY);
    property(view, "wrap-mode").bind(wrapMode);
    this.on_text_changed();
    this.on_cursor_moved();
    this.on_modified_changed();
  }

  get fileName(): string {
    return this.file?.getBasename() ?? _("Untitled");
  }

  get isModified(): boolean {
    return this.ui.buffer.getModified();
  }

  /** Whether a file that is opened may take this one's place. */
  get isBlank(): boolean {
    return this.file === null && this.ui.buffer.getCharCount() === 0;
  }

  async saveTo(file: Gio.File): Promise<void> {
    const { buffer } = this.ui;
    const { text } = buffer;
    await writeText(file, text);
    this.file = file;
    // The user may have gone on typing meanwhile.
    buffer.setModified(buffer.text !== text);
    this.on_modified_changed();
  }

  on_text_changed(): void {
    const count = this.ui.buffer.getLineCount();
    this.ui.length_label.label = ngettext("{count} line", "{count} lines", count, {});
  }

  on_cursor_moved(): void {
    const { buffer, position_label } = this.ui;
    const cursor = buffer.getIterAtMark(buffer.getInsert());
    const [line, column] = [cursor.getLine() + 1, cursor.getLineOffset() + 1];
    // Translators: where the cursor is. Keep it short.
    position_label.label = _("Ln {line}, Col {column}", { line, column });
  }

  on_modified_changed(): void {
    this.title = this.isModified ? `• ${this.fileName}` : this.fileName;
    const folder = this.file?.getParent()?.getParseName() ?? "";
    const home = GLib.getHomeDir();
    this.folder = `${folder}/`.startsWith(`${home}/`) ? `~${folder.slice(home.length)}` : folder;
  }
}
register(EditorDocument);
