/* What the runtime's checks ask of an object, where JavaScript cannot see it or would make wrappers to do so. */
#include "calls/probes.h"
#include "objects/handles.h"
#include "values/marshal.h"

static Handle *live_handle(napi_value id) {
  Handle *handle = handle_at(js_to_number(id, 0));
  return handle && !handle->disposed ? handle : NULL;
}

typedef gpointer (*ParentOf)(gpointer widget);

static gpointer widget_at(napi_value id) {
  static GType widget_type;
  if (!widget_type) widget_type = g_type_from_name("GtkWidget");
  Handle *handle = live_handle(id);
  return handle && G_TYPE_CHECK_INSTANCE_TYPE(handle->instance, widget_type) ? handle->instance : NULL;
}

static gboolean lies_within(ParentOf parent_of, gpointer widget, gpointer ancestor) {
  while (widget && widget != ancestor) widget = parent_of(widget);
  return widget != NULL;
}

static JS_FUNCTION(kinship) {
  napi_value argv[2];
  ParentOf parent_of;
  napi_get_cb_info(js, info, &(size_t){2}, argv, NULL, (void **)&parent_of);
  gpointer widget = widget_at(argv[0]), other = widget_at(argv[1]);
  if (!widget) return NULL;
  gpointer parent = parent_of(widget);
  gboolean contains = lies_within(parent_of, other, widget);
  if (!parent && !contains) return NULL;
  napi_value found = js_new_object();
  js_set(found, "contains", js_boolean(contains));
  js_set(found, "isInside", js_boolean(other && lies_within(parent_of, parent, other)));
  if (parent) js_set(found, "parentType", js_string(G_OBJECT_TYPE_NAME(parent)));
  return found;
}

/* bindKinship({ getParent }) */
JS_EXPORT(bindKinship, state_bind_kinship) {
  JS_ARGUMENTS(1);
  gpointer parent_of = symbol_read(argv[0], "getParent");
  return parent_of ? js_function(kinship, parent_of) : NULL;
}

JS_EXPORT(hasEmptyStack, state_has_empty_stack) {
  JS_ARGUMENTS(1);
  Handle *handle = live_handle(argv[0]);
  return js_boolean(handle && snapshot_is_finished(handle->instance));
}
