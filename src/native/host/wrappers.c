/* All that the addon knows of how node-gtk wraps an object. */
#include "host/v8.h"
#include "host/wrappers.h"
#include "values/marshal.h"

/* The key under which an object holds what node-gtk knows of it. */
#define NODE_GTK_RECORD "gnode_js_object"

/* node-gtk finds or makes the wrapper of the object in this GValue, which borrows it. */
static GValue carrier;

JS_EXPORT(carrier, instance_carrier) { return v8_external(&carrier); }

/* replaceWrapper(make): gives the object in the carrier another wrapper. node-gtk's record starts with its handle on
 * the wrapper, which is strong while there is a second reference. */
JS_EXPORT(replaceWrapper, instance_replace_wrapper) {
  JS_ARGUMENTS(1);
  GObject *object = carrier.data[0].v_pointer;
  gpointer *record = object ? g_object_get_data(object, NODE_GTK_RECORD) : NULL;
  if (!record) return js_throw(PLAIN_ERROR, "node-gtk has no wrapper to replace"), NULL;
  g_object_ref(object);
  napi_value wrapper = js_call(NULL, argv[0], 1, &(napi_value){v8_external(object)});
  if (wrapper) v8_reset_persistent(record, wrapper);
  g_object_unref(object);
  return wrapper;
}

napi_value host_wrap_object(GObject *object) {
  GValue outer = carrier;
  carrier = (GValue){G_TYPE_OBJECT, {{.v_pointer = object}}};
  napi_value wrapper =
    CALL_HOOK(HOOK_WRAP_OBJECT, js_number(GPOINTER_TO_SIZE(object)), gtype_to_js(G_OBJECT_TYPE(object)));
  carrier = outer;
  return wrapper;
}

/* node-gtk takes disposal for finalization and then never drops its reference, so the handle does. */
void host_release_disposed(gpointer object) {
  g_object_set_data(object, NODE_GTK_RECORD, NULL);
  g_object_unref(object);
}
