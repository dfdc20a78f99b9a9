import Gdk from "girder-gtk/gi/Gdk";
import type Gtk from "girder-gtk/gi/Gtk";
import { combine, subscribe } from "../bridge/signals.js";
import type { EventSource } from "../core/handlers.js";
import type { Size } from "../core/props.js";

/** What a widget was allocated, with its border and padding and without its margins. */
export function sizeOf(widget: Gtk.Widget): Size {
  const [, bounds] = widget.computeBounds(widget);
  return { width: Math.round(bounds.getWidth()), height: Math.round(bounds.getHeight()) };
}

// GTK 4 has no signal for a new size. Looking after each layout of the window costs nothing while it is still.
export const resizes: EventSource<[size: Size]> = (widget, emit) => {
  let last = widget.getMapped() ? sizeOf(widget) : { width: 0, height: 0 };
  let stopLooking: (() => void) | undefined;

  const look = (): void => {
    const size = sizeOf(widget);
    if (size.width !== last.width || size.height !== last.height) emit((last = size));
  };
  const stop = (): void => {
    stopLooking?.();
    stopLooking = undefined;
  };
  const start = (): void => {
    const clock = widget.getFrameClock();
    if (!clock) return;
    stopLooking ??= subscribe(clock, "layout", look, true);
    clock.requestPhase(Gdk.FrameClockPhase.LAYOUT);
  };

  if (widget.getMapped()) start();
  return combine(subscribe(widget, "map", start), subscribe(widget, "unmap", stop), stop);
};
