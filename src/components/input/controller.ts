import Gtk from "girder-gtk/gi/Gtk";
import { combine } from "../bridge/signals.js";
import { yieldFirstTurn } from "../custom/first-turn.js";

/** Adds a controller that sees events before the widget's own do. Returns a function that removes it. */
export function observe(widget: Gtk.Widget, controller: Gtk.EventController): () => void {
  controller.propagationPhase = Gtk.PropagationPhase.CAPTURE;
  return combine(attachController(widget, controller), yieldFirstTurn(widget, controller));
}

export function attachController(widget: Gtk.Widget, controller: Gtk.EventController): () => void {
  widget.addController(controller);
  return () => {
    // A destroyed widget has dropped its controllers already.
    if (controller.widget === widget) widget.removeController(controller);
  };
}
