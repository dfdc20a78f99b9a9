/* The addon's exports. `Addon` in runtime/addon.ts declares them. */
#include "calls.h"

static const struct {
  const char *name;
  napi_callback function;
} functions[] = {
  {"setHooks", js_set_hooks},
  {"hasSymbol", symbol_exists},
  {"gtypeNamed", gtype_named},
  {"describeGType", gtype_describe},
  {"defineType", type_define},
  {"defineSignature", signature_define},
  {"bindCall", call_bind},
  {"attach", handle_attach},
  {"dispose", handle_dispose},
  {"carrier", instance_carrier},
  {"replaceWrapper", instance_replace_wrapper},
  {"newRecord", record_new},
  {"bindField", record_bind_field},
  {"readValue", gvalue_read},
  {"writeValue", gvalue_write},
  {"findProperty", property_find},
  {"describeParamSpec", property_describe},
  {"bindProperty", property_bind},
  {"construct", object_construct},
  {"createClosure", closure_create},
  {"findSignal", signal_find},
  {"connect", signal_connect},
  {"disconnect", signal_disconnect},
  {"registerClass", class_register},
  {"overrideVirtual", class_override},
  {"wrappedDescendants", widget_wrapped_descendants},
  {"changeHolds", loop_change_holds},
  {"iterate", loop_iterate},
  {"runBlocking", loop_run_blocking},
  {"runApplication", loop_run_application},
};

NAPI_MODULE_INIT() {
  if (js) {
    napi_throw_error(env, NULL, "Girder's bindings load once in a process, on its main thread");
    return NULL;
  }
  js_start(env);
  if (!js_start_v8()) return NULL;
  log_start();
  loop_start();
  /* The runtime finds these by name. */
  g_type_ensure(any_get_type());
  g_type_ensure(G_TYPE_STRV);
  for (gsize i = 0; i < G_N_ELEMENTS(functions); i++)
    js_set(exports, functions[i].name, js_function(functions[i].function, NULL));
  return exports;
}
