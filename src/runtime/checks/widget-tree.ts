import type { CSymbol, WidgetTreeSymbols } from "../host/addon.js";
import { dashed } from "../names.js";
import { cSymbol, findNamespace } from "../types/namespaces.js";
import type { TypeSpec } from "../spec.js";
import type { TypeInfo } from "../types/gtypes.js";

/** The C functions with which the addon walks GTK 4's widget tree. */
export function widgetTreeSymbols(): WidgetTreeSymbols {
  const gtk = findNamespace("Gtk");
  return {
    firstChild: cSymbol(gtk, "gtk_widget_get_first_child"),
    nextSibling: cSymbol(gtk, "gtk_widget_get_next_sibling"),
    unparent: cSymbol(gtk, "gtk_widget_unparent"),
    observeControllers: cSymbol(gtk, "gtk_widget_observe_controllers"),
  };
}

const SLOT = /^(set-)?((\w+-)?(child|content|sidebar)|(title|label|start|center|end)-widget|titlebar|flap|sheet)$/;
/** Not `insertAfter` and `insertBefore`, whose argument is the parent. */
const ADDING = /^(append|prepend|attach|put|insert(?!-after|-before)|pack|add(?!-mnemonic))(-|$)/;

/**
 * For a widget's property or method that takes a child, what the addon needs to refuse one that has another parent or
 * contains the widget. GTK would go on with a broken tree, and crash later.
 */
export function parentGetterFor(owner: TypeInfo, member: string, type: TypeSpec | undefined): CSymbol | undefined {
  const gtk = findNamespace("Gtk");
  const takesWidget = type === "Gtk.Widget" && owner.isA("GtkWidget") && gtk?.spec.version === "4.0";
  return takesWidget && [SLOT, ADDING].some((pattern) => pattern.test(dashed(member)))
    ? cSymbol(gtk, "gtk_widget_get_parent")
    : undefined;
}
