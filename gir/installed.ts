/* What a typelib does not say of the library that is installed. */

/** By namespace: the library's name in messages, and the namespace whose constants give its version. */
export const LIBRARY_TITLES: Readonly<Record<string, readonly [title: string, versionedBy: string]>> = {
  Gtk: ["GTK", "Gtk"],
  Gdk: ["GTK", "Gtk"],
  Gsk: ["GTK", "Gtk"],
  Adw: ["libadwaita", "Adw"],
  Gio: ["GLib", "GLib"],
  GObject: ["GLib", "GLib"],
};

/** By namespace, the bytes that its larger structs are padded to. Graphene's hold SIMD vectors. */
export const RECORD_ALIGNMENTS: Readonly<Record<string, number>> = { Graphene: 16 };
