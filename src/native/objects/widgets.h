/* The widget tree. */
#pragma once

#include "values/marshal.h"

/* GTK's functions for the widget tree, which the runtime names. */
typedef struct {
  gpointer (*first_child)(gpointer);
  gpointer (*next_sibling)(gpointer);
  void (*unparent)(gpointer);
} WidgetTree;
gboolean widget_tree_read(WidgetTree *tree, napi_value symbols);
void widget_unparent_children(const WidgetTree *tree, gpointer widget);
/* Before an object is disposed: unparents the children that it would leave dangling, or wait for without end. */
void widget_evict_lodgers(gpointer object);
