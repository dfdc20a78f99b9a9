import Gtk from "girder-gtk/gi/Gtk";
import { nextFrame } from "../../ui/screenshot.js";
import { ancestry } from "../tree.js";
import { sendScroll, sendScrollStop, type Spot } from "./events.js";
import { widgetAt } from "./pointer.js";

/** A scrolled window takes the first event of a gesture as its start, and moves with those after it. */
export async function turnWheel(widget: Gtk.Widget, spot: Spot, dx: number, dy: number): Promise<void> {
  const views = [...ancestry(widgetAt(spot) ?? widget)].filter((above) => above instanceof Gtk.ScrolledWindow);
  const offsets = (): string => views.map((view) => [view.hadjustment.value, view.vadjustment.value]).join();
  const before = offsets();
  let hasBegun = false;
  const listening = new AbortController();
  for (const controller of views.flatMap((view) => [...view.observeControllers()])) {
    if (
      !(controller instanceof Gtk.EventControllerScroll) ||
      controller.propagationPhase !== Gtk.PropagationPhase.BUBBLE
    )
      continue;
    controller.on("scroll-begin", () => void (hasBegun = true), { signal: listening.signal });
  }
  // GTK merges the scroll events of one frame, so each has a frame of its own.
  const send = async (event: () => void): Promise<void> => {
    if (!spot.surface.isDestroyed()) event();
    await nextFrame(widget);
  };
  await send(() => sendScroll(spot.surface, dx, dy));
  listening.abort();
  if (hasBegun && offsets() === before) await send(() => sendScroll(spot.surface, dx, dy));
  await send(() => sendScrollStop(spot.surface));
}
