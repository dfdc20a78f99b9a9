import type Gtk from "girder-gtk/gi/Gtk";
import { loadUi } from "girder-gtk/ui";
import { settings } from "./app.js";
import preferences from "./preferences.ui.js";

/** In the order of the row's items. */
const STYLES = ["system", "light", "dark"] as const;

export function showPreferences(parent: Gtk.Window | null): Gtk.Window {
  const { window, style_row, font_size, monospace, wrap } = loadUi(preferences);
  settings.bind("font-size", font_size, "value");
  settings.bind("monospace", monospace, "active");
  settings.bind("wrap", wrap, "active");
  style_row.selected = STYLES.indexOf(settings.get("style"));
  style_row.on("notify::selected", () => settings.set("style", STYLES[style_row.selected] ?? "system"));
  window.transientFor = parent;
  window.present();
  return window;
}
