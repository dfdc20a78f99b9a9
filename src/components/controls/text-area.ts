import Gtk from "girder-gtk/gi/Gtk";
import { stored, type Accessor } from "../bridge/accessor.js";
import { combine, subscribe, weakly } from "../bridge/signals.js";
import { editBetween, requireText } from "../bridge/text-edit.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { setAccessibleText } from "../core/accessibility.js";
import { readOnly } from "./accessors.js";

const PADDING = 6;

function textOf(buffer: Gtk.TextBuffer): string {
  return buffer.getText(buffer.getStartIter(), buffer.getEndIter(), true);
}

/** Reports each edit when it is over: in the middle of one, a listener must not change the buffer. */
function watchBuffer(buffer: Gtk.TextBuffer, onChange: () => void): () => void {
  // GTK keeps the buffer alive for the view, so its handlers must not keep the view alive in turn.
  const changed = weakly(onChange);
  let editing = false;
  return combine(
    subscribe(buffer, "begin-user-action", () => (editing = true)),
    subscribe(buffer, "changed", () => editing || changed()),
    subscribe(buffer, "end-user-action", () => {
      editing = false;
      changed();
    }),
  );
}

const text: Accessor<Gtk.TextView, string> = {
  get: (gtk) => textOf(gtk.getBuffer()),
  set(gtk, value) {
    requireText("TextArea.text", value);
    const buffer = gtk.getBuffer();
    const before = textOf(buffer);
    if (before === value) return;
    if (before === "" && !gtk.getMapped()) {
      buffer.setText(value, Buffer.byteLength(value));
      return buffer.placeCursor(buffer.getStartIter());
    }
    // Only what differs is replaced, so the caret and the scroll position stay.
    const edit = editBetween(before, value);
    const caret = edit.move(buffer.cursorPosition);
    buffer.delete(buffer.getIterAtOffset(edit.start), buffer.getIterAtOffset(edit.end));
    buffer.insert(buffer.getIterAtOffset(edit.start), edit.inserted, Buffer.byteLength(edit.inserted));
    if (buffer.cursorPosition !== caret) buffer.placeCursor(buffer.getIterAtOffset(caret));
  },
  watch(gtk, changed) {
    let stop = watchBuffer(gtk.getBuffer(), changed);
    const onNewBuffer = (): void => {
      stop();
      stop = watchBuffer(gtk.getBuffer(), changed);
      changed();
    };
    return combine(subscribe(gtk, "notify::buffer", onNewBuffer), () => stop());
  },
};

/** The label that lies over each empty area with a placeholder. */
const hints = new WeakMap<Gtk.TextView, Gtk.Label>();

function addHint(gtk: Gtk.TextView): Gtk.Label {
  const accessibleRole = Gtk.AccessibleRole.PRESENTATION;
  const hint = new Gtk.Label({ accessibleRole, canTarget: false, cssClasses: ["dim-label"] });
  hints.set(gtk, hint);
  gtk.addOverlay(hint, PADDING, 0);
  const update = (): void => void (hint.visible = gtk.getBuffer().getCharCount() === 0);
  text.watch?.(gtk, update);
  update();
  return hint;
}

const placeholder = stored("", (gtk: Gtk.TextView, value: string) => {
  requireText("TextArea.placeholder", value);
  (hints.get(gtk) ?? addHint(gtk)).label = value;
  setAccessibleText(gtk, Gtk.AccessibleProperty.PLACEHOLDER, value);
});

/** Lines of text that the user edits. It grows with them, unless it is inside a `scrollable`. */
export class TextArea extends defineComponent(
  () => Gtk.TextView,
  { text, readOnly: readOnly("TextArea"), placeholder, monospace: "monospace" },
  (gtk) => {
    gtk.wrapMode = Gtk.WrapMode.WORD_CHAR;
    gtk.leftMargin = gtk.rightMargin = gtk.topMargin = gtk.bottomMargin = PADDING;
  },
) {}

export function textArea(props?: PropsOf<typeof TextArea>): TextArea {
  return new TextArea(props);
}
