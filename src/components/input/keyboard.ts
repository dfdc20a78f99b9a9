import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { combine, subscribe } from "../bridge/signals.js";
import type { EventSource } from "../core/handlers.js";
import { attachController, observe } from "./controller.js";

export const keyPresses: EventSource<[key: string]> = (widget, emit) => {
  const keys = new Gtk.EventControllerKey();
  const onPress = (keyval: number): boolean => {
    const name = Gdk.keyvalName(keyval);
    if (name !== null) emit(name);
    return false;
  };
  return combine(subscribe(keys, "key-pressed", onPress), observe(widget, keys), makeFocusable(widget));
};

/**
 * A text widget has an input method of its own, which a second one would rob of its keys. So that one is listened to
 * while such a widget has the focus, and ours gets the keys otherwise.
 */
export const typedText: EventSource<[text: string]> = (widget, emit) => {
  const own = new Gtk.IMMulticontext();
  own.setUsePreedit(false);
  let current: Gtk.IMContext | null = null;
  let stopListening: (() => void) | undefined;

  const listenTo = (context: Gtk.IMContext | null): void => {
    if (context === current) return;
    stopListening?.();
    if (current === own) {
      own.focusOut();
      own.setClientWidget(null);
    }
    current = context;
    stopListening = context ? subscribe(context, "commit", emit) : undefined;
    if (context === own) {
      own.setClientWidget(widget);
      own.focusIn();
    }
  };
  const followFocus = (): void => listenTo(inputMethodOf(widget.getRoot()?.getFocus()) ?? own);

  const keys = new Gtk.EventControllerKey();
  const onKey = (): boolean => {
    followFocus();
    const event = keys.getCurrentEvent();
    if (event && current === own) own.filterKeypress(event);
    return false;
  };
  const focus = new Gtk.EventControllerFocus();
  return combine(
    subscribe(keys, "key-pressed", onKey),
    subscribe(keys, "key-released", onKey),
    subscribe(focus, "enter", followFocus),
    subscribe(focus, "leave", () => listenTo(null)),
    subscribe(widget, "unrealize", () => listenTo(null)),
    observe(widget, keys),
    attachController(widget, focus),
    makeFocusable(widget),
    () => listenTo(null),
  );
};

function inputMethodOf(widget: Gtk.Widget | null | undefined): Gtk.IMContext | null {
  if (!(widget instanceof Gtk.Text || widget instanceof Gtk.TextView)) return null;
  for (const controller of widget.observeControllers()) {
    const context = controller instanceof Gtk.EventControllerKey ? controller.getImContext() : null;
    if (context) return context;
  }
  return null;
}

/** A canvas or a picture gets keys only if Tab or a click can give it the focus. */
function makeFocusable(widget: Gtk.Widget): () => void {
  if (widget instanceof Gtk.Window || widget.layoutManager || widget.getFirstChild()) return () => {};
  widget.focusable = true;
  const click = new Gtk.GestureClick({ button: 0 });
  const onPress = (): void => void (widget.focusOnClick && widget.grabFocus());
  return combine(subscribe(click, "pressed", onPress), observe(widget, click));
}
