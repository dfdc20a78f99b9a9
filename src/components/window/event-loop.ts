import Gtk from "girder-gtk/gi/Gtk";
import { holdEventLoop, iterateMainContext } from "../../runtime/internal.js";
import { combine, subscribe } from "../bridge/signals.js";

/** The windows that have been shown and not yet closed. */
const open = new Set<Gtk.Window>();
const waiting = new Set<() => void>();

export function windowOpened(window: Gtk.Window): void {
  open.add(window);
}

export function windowClosed(window: Gtk.Window): void {
  // An app may close one window and show the next in the same breath.
  if (open.delete(window) && open.size === 0) setImmediate(finishIfAllClosed);
}

function finishIfAllClosed(): void {
  if (open.size > 0) return;
  for (const finish of waiting) finish();
  waiting.clear();
}

/**
 * Keeps the app running until its last `Window` has closed. Timers, promises and sockets work meanwhile.
 * An app that shows no `Window` waits for the plain GTK windows that it shows, such as those of a `.ui` file.
 */
export async function runEventLoop(): Promise<void> {
  if (open.size === 0) Gtk.Window.listToplevels().forEach(adoptIfShown);
  if (open.size === 0) return;
  const release = holdEventLoop();
  await new Promise<void>((resolve) => waiting.add(resolve));
  release();
}

/** Runs what is pending, without blocking. Returns whether a window is still open. */
export function stepEventLoop(): boolean {
  iterateMainContext();
  return open.size > 0;
}

function adoptIfShown(window: Gtk.Widget): void {
  if (!(window instanceof Gtk.Window) || !window.visible) return;
  windowOpened(window);
  const closed = (): void => {
    stop();
    windowClosed(window);
  };
  const stop = combine(subscribe(window, "hide", closed), subscribe(window, "destroy", closed));
}
