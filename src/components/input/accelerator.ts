import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import { requireType } from "../bridge/checks.js";
import { combine } from "../bridge/signals.js";
import { attachController } from "./controller.js";

/** GTK skips a modifier that it does not know, which would turn "<Contrl>s" into a bare "s". */
const SYNTAX = /^(<(control|ctrl|ctl|primary|shift|shft|alt|meta|super|hyper)>)*[^<>\s]+$/i;

export function parseAccelerator(accelerator: string): Gtk.KeyvalTrigger {
  return Gtk.KeyvalTrigger.new(...keysOf(accelerator));
}

/** For a caller that needs no trigger, whose classes take a while to bind. */
export function keysOf(accelerator: string): [key: number, modifiers: Gdk.ModifierType] {
  requireType("An accelerator", accelerator, "string");
  if (SYNTAX.test(accelerator)) {
    const [valid, key, modifiers] = Gtk.acceleratorParse(accelerator);
    if (valid && key !== 0) return [key, modifiers];
  }
  throw new TypeError(`${describeValue(accelerator)} is not an accelerator. Write it like "<Control>s" or "F5"`);
}

/**
 * Calls `activate` when the keys are pressed anywhere in the widget's window. If it returns false, the keys go on.
 * @returns A function that ends it.
 */
export function attachAccelerator(widget: Gtk.Widget, accelerator: string, activate: () => boolean): () => void {
  const trigger = parseAccelerator(accelerator);
  const scope = widget instanceof Gtk.Window ? Gtk.ShortcutScope.LOCAL : Gtk.ShortcutScope.GLOBAL;
  // A command comes before the focused widget's own keys. A key that might be typing, such as Delete, comes after.
  const isCommand = (trigger.modifiers & ~Gdk.ModifierType.SHIFT_MASK) !== 0;
  const propagationPhase = isCommand ? Gtk.PropagationPhase.CAPTURE : Gtk.PropagationPhase.BUBBLE;
  const controller = new Gtk.ShortcutController({ propagationPhase, scope });
  const shortcut = new Gtk.Shortcut({ trigger, action: Gtk.CallbackAction.new(activate) });
  controller.addShortcut(shortcut);
  return combine(() => shortcut.setAction(null), attachController(widget, controller));
}
