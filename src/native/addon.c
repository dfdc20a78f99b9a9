/* The addon's exports, which JS_EXPORT gathers. `Addon` in runtime/host/addon.ts declares them. */
#include "calls/criticals.h"
#include "host/v8.h"
#include "loop/loop.h"
#include "values/marshal.h"

/* By name. */
static GHashTable *exported;

void addon_export(const char *name, napi_callback function) {
  if (!exported) exported = g_hash_table_new(g_str_hash, g_str_equal);
  g_hash_table_insert(exported, (gpointer)name, function);
}

static void add_export(gpointer name, gpointer function, gpointer exports) {
  js_set(exports, name, js_function(function, NULL));
}

NAPI_MODULE_INIT() {
  if (js) {
    napi_throw_error(env, NULL, "Girder's bindings load once in a process, on its main thread");
    return NULL;
  }
  js_start(env);
  if (!v8_start()) return NULL;
  log_start();
  loop_start();
  /* The runtime finds these by name. */
  g_type_ensure(any_get_type());
  g_type_ensure(G_TYPE_STRV);
  g_hash_table_foreach(exported, add_export, exports);
  return exports;
}
