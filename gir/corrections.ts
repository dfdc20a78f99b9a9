import common from "./common.js";
import type { Correction } from "./correction.js";
import adw from "./Adw/corrections.js";
import cairo from "./cairo/corrections.js";
import gdk from "./Gdk/corrections.js";
import gdkPixbuf from "./GdkPixbuf/corrections.js";
import marshallingTests from "./GIMarshallingTests/corrections.js";
import gioGenerics from "./Gio/generics.js";
import gio from "./Gio/corrections.js";
import glib from "./GLib/corrections.js";
import gobject from "./GObject/corrections.js";
import gsk from "./Gsk/corrections.js";
import gst from "./Gst/corrections.js";
import gstBase from "./GstBase/corrections.js";
import gtk from "./Gtk/corrections.js";
import gtkGenerics from "./Gtk/generics.js";
import gtkSource from "./GtkSource/corrections.js";
import harfBuzz from "./HarfBuzz/corrections.js";
import pango from "./Pango/corrections.js";
import vte from "./Vte/corrections.js";

/** The one list of corrections to GIR files. One that matches nothing in a version of a library does nothing. */
export const CORRECTIONS: readonly Correction[] = [
  common,
  adw,
  cairo,
  gdk,
  gdkPixbuf,
  marshallingTests,
  gio,
  gioGenerics,
  glib,
  gobject,
  gsk,
  gst,
  gstBase,
  gtk,
  gtkGenerics,
  gtkSource,
  harfBuzz,
  pango,
  vte,
].flat();
