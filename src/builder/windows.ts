/* GTK itself holds each window until it is destroyed, so a window that nobody can reach has to be. */
import type Gtk from "girder-gtk/gi/Gtk";
import { c } from "./c-functions.js";
import { boundClass } from "./gtk.js";
import { resolveType } from "./types/libraries.js";

/** An address, since binding `Gtk.Window` would slow down a file that has none. GTK never frees the list. */
let toplevels: bigint | undefined;

export function windowCount(): number {
  return c.itemCount((toplevels ??= c.toplevels()));
}

/** A class of the app may make some of its own. */
export function mayMakeWindows(className: string): boolean {
  const type = resolveType(className);
  return type !== undefined && (type.isA("GtkWindow") || type.scriptClass !== undefined);
}

/** Destroys the windows that were made since there were `count`. */
export function destroyWindowsAfter(count: number): void {
  for (const window of [...boundClass("GtkWindow").getToplevels()].slice(count)) (window as Gtk.Window).destroy();
}

const orphans = new FinalizationRegistry<Gtk.Window>((window) => {
  if (window.visible) window.once("hide", () => queueMicrotask(() => window.destroy()));
  else window.destroy();
});

/** The windows among a template's objects end with its instance, or once they are hidden after that. */
export function destroyWith(instance: object, objects: readonly unknown[]): void {
  const Window = boundClass("GtkWindow");
  for (const object of objects) if (object instanceof Window) orphans.register(instance, object);
}
