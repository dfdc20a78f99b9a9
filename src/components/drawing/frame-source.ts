// Paces animations by the frame clock of a window that shows.
import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { setFrameSource } from "../../reactive/internal.js";
import { subscribe } from "../bridge/signals.js";

setFrameSource((frame) => {
  const clock = showingWindow()?.getFrameClock();
  if (!clock) return undefined;
  clock.requestPhase(Gdk.FrameClockPhase.UPDATE);
  return subscribe(clock, "update", frame);
});

/** The active window if there is one, as the clock of one that is covered may stop. */
function showingWindow(): Gtk.Widget | undefined {
  // An animation must not be what starts GTK.
  if (!Gtk.isInitialized()) return undefined;
  const showing = Gtk.Window.listToplevels().filter((window) => window.getMapped());
  return showing.find((window) => (window as Gtk.Window).getProperty("is-active")) ?? showing[0];
}
