import type { Addition } from "./addition.js";
import { additions as cairo } from "./cairo/additions.js";
import { additions as gdk } from "./Gdk/additions.js";
import { additions as gio } from "./Gio/additions.js";
import { additions as glib } from "./GLib/additions.js";
import { additions as gobject } from "./GObject/additions.js";
import { additions as graphene } from "./Graphene/additions.js";
import { additions as gtk } from "./Gtk/additions.js";

const ADDITIONS: readonly Addition[] = [cairo, gdk, gio, glib, gobject, graphene, gtk].flat();

/** The addition to a type or namespace, if it has one. */
export function additionTo(symbol: string, version: string): Addition | undefined {
  return ADDITIONS.find((addition) => addition.symbol === symbol && (addition.version ?? version) === version);
}
