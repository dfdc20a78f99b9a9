import Gtk from "girder-gtk/gi/Gtk";

/** Adds a controller that sees events before the widget's own do. Returns a function that removes it. */
export function observe(widget: Gtk.Widget, controller: Gtk.EventController): () => void {
  controller.propagationPhase = Gtk.PropagationPhase.CAPTURE;
  return attachController(widget, controller);
}

export function attachController(widget: Gtk.Widget, controller: Gtk.EventController): () => void {
  widget.addController(controller);
  return () => {
    // A destroyed widget has dropped its controllers already.
    if (controller.widget === widget) widget.removeController(controller);
  };
}
