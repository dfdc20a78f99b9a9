/* Walks a widget tree in C, because a wrapper for each inner widget would delay its collection. */
#include "objects/widgets.h"
#include "objects/handles.h"
#include "values/marshal.h"

gboolean widget_tree_read(WidgetTree *tree, napi_value symbols) {
  if (js_is_nullish(symbols)) return FALSE;
  tree->first_child = symbol_read(symbols, "firstChild");
  tree->next_sibling = symbol_read(symbols, "nextSibling");
  tree->unparent = symbol_read(symbols, "unparent");
  return tree->first_child && tree->next_sibling && tree->unparent;
}

void widget_unparent_children(const WidgetTree *tree, gpointer widget) {
  /* A class that has a finalizer may leave its own children until then, as a range does. None leaves a popover. */
  const GObjectClass *plain = g_type_class_peek(g_type_from_name("GtkWidget"));
  gboolean may_need_them = G_OBJECT_GET_CLASS(widget)->finalize != plain->finalize;
  for (gpointer child = tree->first_child(widget), next; child; child = next) {
    next = tree->next_sibling(child);
    if (!may_need_them || g_type_is_a(G_OBJECT_TYPE(child), g_type_from_name("GtkPopover"))) tree->unparent(child);
  }
}

/* A lodger is a child that its parent does not know of, such as a popover. It carries that parent, which is marked. */
static G_DEFINE_QUARK(girder_lodges_with, lodges_with);
static G_DEFINE_QUARK(girder_has_lodgers, has_lodgers);
static WidgetTree lodging;
static ParentGetter get_parent;

/* lodge(handle, symbols) */
JS_EXPORT(lodge, widget_lodge) {
  JS_ARGUMENTS(2);
  const Handle *child = handle_at(js_to_number(argv[0], 0));
  if (!get_parent && widget_tree_read(&lodging, argv[1])) get_parent = symbol_read(argv[1], "parent");
  if (!child || !get_parent) return NULL;
  gpointer parent = get_parent(child->instance);
  g_object_set_qdata(child->instance, lodges_with_quark(), parent);
  if (parent) g_object_set_qdata(parent, has_lodgers_quark(), parent);
  return NULL;
}

void widget_evict_lodgers(gpointer object) {
  if (!g_object_get_qdata(object, has_lodgers_quark())) return;
  g_autoptr(GPtrArray) lodgers = g_ptr_array_new_with_free_func(g_object_unref);
  for (gpointer child = lodging.first_child(object); child; child = lodging.next_sibling(child))
    if (g_object_steal_qdata(child, lodges_with_quark()) == object) g_ptr_array_add(lodgers, g_object_ref(child));
  /* A handler that runs for one may move another. */
  for (guint i = 0; i < lodgers->len; i++)
    if (get_parent(lodgers->pdata[i]) == object) lodging.unparent(lodgers->pdata[i]);
}

static void add_if_wrapped(napi_value found, gpointer object) {
  napi_value wrapper = handle_find_wrapper(object);
  if (wrapper) napi_set_element(js, found, js_length(found), wrapper);
}

static void collect(const WidgetTree *tree, gpointer widget, napi_value found) {
  for (gpointer child = tree->first_child(widget); child; child = tree->next_sibling(child)) {
    add_if_wrapped(found, child);
    collect(tree, child, found);
  }
}

/* wrappedDescendants(handle, symbols): the wrappers that exist of a widget's descendants. */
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
