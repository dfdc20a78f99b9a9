/* Keeps the size of the app's windows over a reload, in the app's process. It loads no GTK of its own. */
import { subscribe } from "node:diagnostics_channel";
import type GtkNamespace from "girder-gtk/gi/Gtk";
import type { Memory, WindowSize } from "../messages.js";

/** The runtime publishes Gtk's namespace here, once GTK has a display. */
const GTK_STARTED = "girder:gtk-started";

const PHONE_WIDTH = 600;

type Window = GtkNamespace.Window;

const sizeOf = (window: Window): WindowSize => [window.defaultWidth, window.defaultHeight, window.maximized];

function resize(window: Window, [width, height, maximized]: WindowSize): void {
  window.setDefaultSize(width, height);
  if (maximized) window.maximize();
  else if (window.maximized) window.unmaximize();
}

/**
 * Gives each main window its earlier size. Returns a function that reads the sizes for the next run.
 * @param fillsScreen Maximizes them instead.
 */
export function keepWindowSizes(earlier: Memory["windows"], fillsScreen: boolean): () => Memory["windows"] {
  const sizes = new Map(Object.entries(earlier));
  const open = new Map<string, { window: WeakRef<Window>; given: WindowSize }>();

  /** A window is realized when the app has set it up, and before it shows. */
  function onRealized(reference: WeakRef<Window>): void {
    const window = reference.deref();
    if (!window) return;
    // Broadway puts a dialog in the page's corner, where a small screen cuts it off.
    if (window.transientFor)
      return fillsScreen && window.transientFor.getWidth() <= PHONE_WIDTH ? window.maximize() : undefined;
    if (fillsScreen) return window.maximize();
    let number = 1;
    while (open.has(`${window.constructor.name} ${number}`)) number++;
    const key = `${window.constructor.name} ${number}`;
    const [given, before] = [sizeOf(window), sizes.get(key)];
    open.set(key, { window: reference, given });
    sizes.delete(key);
    // A size that was just changed in the code is the one to see.
    if (before && before.given.join() === given.join()) resize(window, before.last);
    window.once("unrealize", () => open.delete(key));
  }

  const handlerFor = (reference: WeakRef<Window>) => (): void => onRealized(reference);

  subscribe(GTK_STARTED, (message) => {
    const Gtk = message as typeof GtkNamespace | undefined;
    if (Gtk?.MAJOR_VERSION !== 4) return;
    const toplevels = Gtk.Window.getToplevels();
    toplevels.on("items-changed", (position, _removed, added) => {
      for (let index = position; index < position + added; index++) {
        const window = toplevels.getItem(index);
        if (window instanceof Gtk.Window) window.once("realize", handlerFor(new WeakRef(window)));
      }
    });
  });

  return () => {
    const all = new Map(sizes);
    for (const [key, { window, given }] of open) {
      const alive = window.deref();
      if (alive) all.set(key, { given, last: sizeOf(alive) });
    }
    return Object.fromEntries(all);
  };
}
