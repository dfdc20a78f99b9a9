import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { iterateMainContext } from "../../runtime/internal.js";
import { ancestry } from "../tree.js";
import { sendFocus, sendKey } from "./events.js";

export interface Keystroke {
  readonly keyval: number;
  readonly modifiers: number;
}

/** GTK names the keys that a browser calls otherwise. */
const KEY_ALIASES: Readonly<Record<string, string>> = {
  Enter: "Return",
  Backspace: "BackSpace",
  Space: "space",
  ArrowUp: "Up",
  ArrowDown: "Down",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  PageUp: "Page_Up",
  PageDown: "Page_Down",
};

/** A busy idle handler keeps the main context pending for ever. */
const MAX_ITERATIONS = 100;

/** Reads an accelerator such as `"<Control>s"` or `"Escape"`. */
export function parseKeys(keys: string): Keystroke {
  const named = keys.replace(/\w+$/, (key) => (Object.hasOwn(KEY_ALIASES, key) ? KEY_ALIASES[key]! : key));
  if ([...named].length === 1) return keystrokeFor(named);
  const [parsed, keyval, modifiers] = Gtk.acceleratorParse(named);
  if (!parsed || keyval === 0) {
    throw new TypeError(`${JSON.stringify(keys)} is not a key. Write it as in "Return", "F5" or "<Control><Shift>s"`);
  }
  if (!(modifiers & Gdk.ModifierType.SHIFT_MASK)) return { keyval, modifiers };
  return { keyval: keyval === Gdk.KEY_Tab ? Gdk.KEY_ISO_Left_Tab : Gdk.keyvalToUpper(keyval), modifiers };
}

export function keystrokeFor(character: string): Keystroke {
  if (character === "\n") return { keyval: Gdk.KEY_Return, modifiers: 0 };
  if (character === "\t") return { keyval: Gdk.KEY_Tab, modifiers: 0 };
  const keyval = Gdk.unicodeToKeyval(character.codePointAt(0)!);
  return { keyval, modifiers: character === character.toLowerCase() ? 0 : Gdk.ModifierType.SHIFT_MASK };
}

/** Sends a key to whatever has the window's focus, and lets GTK handle it. */
export function strike(window: Gtk.Window, { keyval, modifiers }: Keystroke): void {
  for (const pressed of [true, false]) {
    // The key may have closed the window.
    const surface = window.getMapped() ? window.getSurface() : null;
    if (!surface) return;
    sendKey(surface, keyval, pressed, modifiers);
    handlePending();
  }
}

/** Makes the window the active one, as there may be no window manager to do it. */
export function activate(window: Gtk.Window): void {
  const surface = window.getSurface();
  if (!surface || window.getProperty("is-active")) return;
  sendFocus(surface);
  handlePending();
}

/** Gives the widget the focus, unless it is already there or inside. Returns whether it has it now. */
export function focus(widget: Gtk.Widget): boolean {
  const current = widget.getRoot()?.getFocus();
  if (current && [...ancestry(current)].includes(widget)) return true;
  return widget.grabFocus() || widget.childFocus(Gtk.DirectionType.TAB_FORWARD);
}

/** Puts the caret after the text of the field that has the focus. GTK selects all of it on focusing. */
export function moveCaretToEnd(window: Gtk.Window): void {
  const field = window.getFocus();
  if (field instanceof Gtk.Editable) field.setPosition(-1);
  if (field instanceof Gtk.TextView) field.getBuffer().placeCursor(field.getBuffer().getEndIter());
}

function handlePending(): void {
  for (let turn = 0; turn < MAX_ITERATIONS && iterateMainContext(); turn++);
}
