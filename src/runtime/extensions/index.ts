import cairo from "../cairo/index.js";
import type { Extension } from "../extension.js";
import variant from "../variant/index.js";
import builder from "./builder.js";
import gio from "./gio.js";
import glib from "./glib.js";
import gobject from "./gobject.js";
import { adw, gtk } from "./gtk.js";
import renderer from "./renderer.js";
import { gdk, graphene } from "./shorthands.js";
import texture from "./texture.js";

/** All that is written by hand. The generator declares the same members in the types. */
export const extensions: readonly Extension[] = [
  glib,
  variant,
  gobject,
  gio,
  cairo,
  graphene,
  gdk,
  texture,
  renderer,
  gtk,
  builder,
  adw,
];
