/* Who holds whom, by library. The runtime reads these rows, so bindings that are already generated gain from them. */
import { adwOwnership } from "./Adw/ownership.js";
import { gdkOwnership } from "./Gdk/ownership.js";
import { gdkPixbufOwnership } from "./GdkPixbuf/ownership.js";
import { gioOwnership } from "./Gio/ownership.js";
import { glibOwnership } from "./GLib/ownership.js";
import { gtkOwnership } from "./Gtk/ownership.js";
import { gtkSourceOwnership } from "./GtkSource/ownership.js";
import type { Ownership } from "./ownership-schema.js";
import { pangoOwnership } from "./Pango/ownership.js";

export const OWNERSHIP: readonly Ownership[] = [
  glibOwnership,
  gioOwnership,
  gdkPixbufOwnership,
  pangoOwnership,
  gdkOwnership,
  gtkOwnership,
  adwOwnership,
  gtkSourceOwnership,
];
