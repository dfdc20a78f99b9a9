import type Gio from "girder-gtk/gi/Gio";
import type GLib from "girder-gtk/gi/GLib";
import type Gtk from "girder-gtk/gi/Gtk";
import { classNamed } from "../runtime/internal.js";

interface Classes {
  GBytes: typeof GLib.Bytes;
  GSettingsSchemaSource: typeof Gio.SettingsSchemaSource;
  GtkBuilder: typeof Gtk.Builder;
  GtkWindow: typeof Gtk.Window;
}

/** `girder-gtk/object` must not load GTK, so it takes GTK's classes from the bindings that the app has imported. */
export function boundClass<Name extends keyof Classes>(name: Name): Classes[Name] {
  const found = classNamed(name);
  if (!found) throw new Error(`A .ui file needs GTK's bindings: import "girder-gtk/gi/Gtk" first`);
  return found as Classes[Name];
}
