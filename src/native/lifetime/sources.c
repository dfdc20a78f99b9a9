/* For runtime/lifetime/: pointers into other things, and references that a GIR does not mention. */
#include "host/v8.h"
#include "objects/handles.h"
#include "values/marshal.h"

/* pointerAt(address) */
JS_EXPORT(pointerAt, sources_pointer_at) {
  JS_ARGUMENTS(1);
  return v8_external(GSIZE_TO_POINTER((gsize)js_to_number(argv[0], 0)));
}

static JS_FUNCTION(anchor_of) {
  napi_value address;
  gpointer (*getter)(gpointer);
  napi_get_cb_info(js, info, &(size_t){1}, &address, NULL, (void **)&getter);
  gpointer *record = GSIZE_TO_POINTER((gsize)js_to_number(address, 0));
  GObject *anchor = record && *record ? getter(record) : NULL;
  return anchor ? object_to_js(anchor, TRANSFER_NONE) : NULL;
}

/* bindAnchor({ getter }) */
JS_EXPORT(bindAnchor, sources_bind_anchor) {
  JS_ARGUMENTS(1);
  gpointer getter = symbol_read(argv[0], "getter");
  return getter ? js_function(anchor_of, getter) : NULL;
}

static void free_string(G_GNUC_UNUSED napi_env env, void *text, G_GNUC_UNUSED void *hint) { g_free(text); }

/* keepString(text, label) */
JS_EXPORT(keepString, sources_keep_string) {
  JS_ARGUMENTS(2);
  g_autofree char *label = js_to_string(argv[1]);
  Scope scope;
  Arg text;
  scope_init(&scope, FALSE);
  gboolean converted = string_to_c(&(Slot){.label = label, .transfer = TRANSFER_FULL}, argv[0], &text, &scope);
  scope_close(&scope, converted);
  if (!converted) return NULL;
  napi_value keeper = js_new_object();
  js_set(keeper, "address", js_number(text.u));
  napi_add_finalizer(js, keeper, text.p, free_string, NULL, NULL);
  return keeper;
}

/* dropReference(wrapper): never the wrapper's own. */
JS_EXPORT(dropReference, sources_drop_reference) {
  JS_ARGUMENTS(1);
  const Handle *handle = handle_of(argv[0]);
  if (handle && G_IS_OBJECT(handle->instance) && ((GObject *)handle->instance)->ref_count > 1)
    g_object_unref(handle->instance);
  return NULL;
}
