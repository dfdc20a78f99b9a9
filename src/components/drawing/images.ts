// Decodes an image once, however many frames draw it.
import cairo from "girder-gtk/gi/cairo";
import Gdk from "girder-gtk/gi/Gdk";
import type Gtk from "girder-gtk/gi/Gtk";
import { isRemote, loadTexture, type ImageSource } from "../controls/texture.js";

/** What `DrawContext.image` draws. */
export type Drawable = ImageSource | cairo.ImageSurface;

const MAX_FILES = 256;
const ofObjects = new WeakMap<object, cairo.ImageSurface>();
const ofFiles = new WeakMap<Gtk.Widget, Map<string, cairo.ImageSurface>>();

export function surfaceOf(place: string, source: Drawable, widget: Gtk.Widget | undefined): cairo.ImageSurface {
  if (source instanceof cairo.ImageSurface) return source;
  if (typeof source !== "string" && !(source instanceof URL)) {
    const surface = ofObjects.get(source) ?? load(place, source);
    ofObjects.set(source, surface);
    return surface;
  }
  if (!widget) return load(place, source);
  const files = ofFiles.get(widget) ?? new Map<string, cairo.ImageSurface>();
  const surface = files.get(String(source)) ?? load(place, source);
  if (files.size >= MAX_FILES) files.clear();
  ofFiles.set(widget, files.set(String(source), surface));
  return surface;
}

function load(place: string, source: ImageSource): cairo.ImageSurface {
  if (isRemote(source))
    throw new Error(`${place}: drawing cannot wait for ${String(source)}. Fetch it, and draw its bytes`);
  const texture = loadTexture(place, source);
  const pixbuf = Gdk.pixbufGetFromTexture(texture);
  if (!pixbuf) throw new Error(`${place}: cannot read the pixels of the image`);
  const surface = new cairo.ImageSurface(cairo.Format.ARGB32, texture.width, texture.height);
  const cr = new cairo.Context(surface);
  Gdk.cairoSetSourcePixbuf(cr, pixbuf, 0, 0);
  cr.paint();
  return surface;
}
