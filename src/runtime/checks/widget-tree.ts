import type { WidgetTreeSymbols } from "../host/addon.js";
import { cSymbol, findNamespace } from "../types/namespaces.js";

/** The C functions with which the addon walks GTK 4's widget tree. */
export function widgetTreeSymbols(): WidgetTreeSymbols {
  const gtk = findNamespace("Gtk");
  return {
    firstChild: cSymbol(gtk, "gtk_widget_get_first_child"),
    nextSibling: cSymbol(gtk, "gtk_widget_get_next_sibling"),
    unparent: cSymbol(gtk, "gtk_widget_unparent"),
  };
}
