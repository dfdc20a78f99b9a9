/* Finds C functions at run time, so that one build serves every version of a library. */
#include <gmodule.h>

#include "values/types.h"

/* NULL stands for all that the process has loaded. */
static GModule *open_library(const char *name) {
  static GHashTable *libraries;
  if (!libraries) libraries = g_hash_table_new(g_str_hash, g_str_equal);
  gpointer library;
  const char *key = g_intern_string(name ? name : "");
  if (!g_hash_table_lookup_extended(libraries, key, NULL, &library)) {
    library = g_module_open(name, G_MODULE_BIND_LAZY);
    g_hash_table_insert(libraries, (gpointer)key, library);
  }
  return library;
}

static gpointer find_symbol(napi_value symbol) {
  if (js_typeof(symbol) != napi_object) return NULL;
  g_autofree char *name = js_get_string(symbol, "name");
  napi_value libraries = js_get(symbol, "libraries");
  gpointer address = NULL;
  /* The index past the end reads as NULL. */
  for (guint i = 0, count = js_length(libraries); name && i <= count; i++) {
    g_autofree char *library_name = js_to_string(js_at(libraries, i));
    GModule *library = open_library(library_name);
    if (library && g_module_symbol(library, name, &address)) return address;
  }
  return NULL;
}

gpointer symbol_read(napi_value object, const char *key) { return find_symbol(js_get(object, key)); }

JS_EXPORT(hasSymbol, symbol_exists) {
  JS_ARGUMENTS(1);
  return js_boolean(find_symbol(argv[0]) != NULL);
}
