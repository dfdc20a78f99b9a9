import { setImmediate as nextTurn } from "node:timers/promises";
import Gtk from "girder-gtk/gi/Gtk";
import { holdEventLoop, iterateMainContext } from "../../runtime/internal.js";
import { combine, subscribe } from "../bridge/signals.js";
import { nameProgram } from "./app-name.js";
import { releaseTimers } from "./timer.js";

/** A source that is always ready, such as a repeating idle, must not make a step endless. */
const MAX_ITERATIONS = 100;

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

/** Plain GTK windows count too, such as those of a `.ui` file. */
function anyOpen(): boolean {
  if (open.size === 0) Gtk.Window.listToplevels().forEach(adoptIfShown);
  return open.size > 0;
}

function finishIfAllClosed(): void {
  if (anyOpen()) return;
  releaseTimers();
  for (const finish of waiting) finish();
  waiting.clear();
}

/** Keeps the app running until its last window has closed. Timers, promises and sockets work meanwhile. */
export async function runEventLoop(): Promise<void> {
  nameProgram();
  // The caller may be about to show its first window.
  if (!anyOpen()) await nextTurn();
  if (!anyOpen()) return;
  const release = holdEventLoop();
  await new Promise<void>((resolve) => waiting.add(resolve));
  release();
}

/** Runs what is pending, without blocking. Returns whether a window is still open. */
export function stepEventLoop(): boolean {
  for (let count = 0; count < MAX_ITERATIONS && iterateMainContext(); count++);
  return anyOpen();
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
