/* All that the addon knows of how node-gtk wraps an object. */
#include "host/wrappers.h"
#include "host/toggle.h"
#include "host/v8.h"
#include "values/marshal.h"

/* node-gtk finds or makes the wrapper of the object in this GValue, which borrows it. */
static GValue carrier;

JS_EXPORT(carrier, instance_carrier) { return v8_external(&carrier); }

/* replaceWrapper(make): gives the object in the carrier another wrapper. node-gtk's record starts with its handle on
 * the wrapper, which is strong while there is a second reference. */
JS_EXPORT(replaceWrapper, instance_replace_wrapper) {
  JS_ARGUMENTS(1);
  GObject *object = carrier.data[0].v_pointer;
  gpointer *record = object ? (gpointer *)host_record_of(object) : NULL;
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
  const HostRecord *record = host_record_of(object);
  napi_value wrapper = CALL_HOOK(HOOK_WRAP_OBJECT, js_number(GPOINTER_TO_SIZE(object)),
                                 gtype_to_js(G_OBJECT_TYPE(object)), js_boolean(record && host_is_collected(record)));
  carrier = outer;
  return wrapper;
}

gboolean host_is_wrapping(void) { return carrier.data[0].v_pointer != NULL; }
