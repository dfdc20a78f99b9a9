/* Walks a widget tree in C, because a wrapper for each inner widget would delay its collection. */
#include "objects/handles.h"
#include "objects/widgets.h"
#include "values/marshal.h"

gboolean widget_tree_read(WidgetTree *tree, napi_value symbols) {
  if (js_is_nullish(symbols)) return FALSE;
  tree->first_child = symbol_read(symbols, "firstChild");
  tree->next_sibling = symbol_read(symbols, "nextSibling");
  tree->unparent = symbol_read(symbols, "unparent");
  tree->observe_controllers = symbol_read(symbols, "observeControllers");
  return tree->first_child && tree->next_sibling && tree->unparent && tree->observe_controllers;
}

void widget_unparent_children(const WidgetTree *tree, gpointer widget) {
  for (gpointer child = tree->first_child(widget), next; child; child = next) {
    next = tree->next_sibling(child);
    tree->unparent(child);
  }
}

static void add_if_wrapped(napi_value found, gpointer object) {
  napi_value wrapper = handle_find_wrapper(object);
  if (wrapper) napi_set_element(js, found, js_length(found), wrapper);
}

static void collect(const WidgetTree *tree, gpointer widget, napi_value found) {
  g_autoptr(GListModel) controllers = tree->observe_controllers(widget);
  for (guint i = 0, count = g_list_model_get_n_items(controllers); i < count; i++) {
    g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
    if (controller) add_if_wrapped(found, controller);
  }
  for (gpointer child = tree->first_child(widget); child; child = tree->next_sibling(child)) {
    add_if_wrapped(found, child);
    collect(tree, child, found);
  }
}

/* wrappedDescendants(handle, symbols): the wrappers that exist of a widget's descendants and of all their controllers.
 */
JS_EXPORT(wrappedDescendants, widget_wrapped_descendants) {
  JS_ARGUMENTS(2);
  WidgetTree tree;
  napi_value found = js_new_array();
  GType widget_type = g_type_from_name("GtkWidget");
  if (!widget_type || !widget_tree_read(&tree, argv[1])) return found;
  Slot slot = {type_for_gtype(widget_type), "The widget", TRANSFER_NONE, FALSE};
  gpointer widget = slot.type ? instance_from_handle(&slot, argv[0]) : NULL;
  if (widget) collect(&tree, widget, found);
  return found;
}
