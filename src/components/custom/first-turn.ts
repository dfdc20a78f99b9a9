// A container's handlers see an event on its way down, before a child can swallow it. But an event that is meant for a
// custom widget is that widget's first, and reaches the container only if it is passed on.
import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { combine } from "../bridge/signals.js";
import { subscribeWeakly } from "../bridge/weak-subscription.js";

/** The controller that follows the pointer, for each custom widget. */
const trackers = new WeakMap<Gtk.Widget, Gtk.EventControllerMotion>();
let lastPointed: WeakRef<Gtk.Widget> | undefined;

export function claimFirstTurn(widget: Gtk.Widget, motion: Gtk.EventControllerMotion): () => void {
  trackers.set(widget, motion);
  const onCrossing = (): void => {
    if (motion.getProperty("is-pointer")) lastPointed = new WeakRef(widget);
  };
  return combine(subscribeWeakly(motion, "notify::is-pointer", onCrossing), () => trackers.delete(widget));
}

/** Moves a capturing controller of `widget`, which must have been added, behind the custom widgets inside it. */
export function yieldFirstTurn(widget: Gtk.Widget, controller: Gtk.EventController): () => void {
  const { BUBBLE, CAPTURE } = Gtk.PropagationPhase;
  // The controller that is added last runs first.
  const gate = new Gtk.EventControllerLegacy({ propagationPhase: CAPTURE });
  const onEvent = (event: Gdk.Event): boolean => {
    controller.propagationPhase = customTargetOf(widget, event)?.isAncestor(widget) ? BUBBLE : CAPTURE;
    return false;
  };
  widget.addController(gate);
  return combine(subscribeWeakly(gate, "event", onEvent), () => gate.widget?.removeController(gate));
}

function customTargetOf(widget: Gtk.Widget, event: Gdk.Event): Gtk.Widget | undefined {
  const isKey = event instanceof Gdk.KeyEvent;
  const target = isKey ? widget.getRoot()?.getFocus() : lastPointed?.deref();
  const tracker = target && trackers.get(target);
  return tracker && (isKey || tracker.getProperty("is-pointer")) ? target : undefined;
}
