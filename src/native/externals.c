/* node-gtk's constructors take a pointer as a plain v8::External. napi_create_external() puts a record of its own in
 * there, so this is the one place that calls V8 itself. A v8::Local is a napi_value. */
#include <gmodule.h>

#include "js.h"

static gpointer isolate;
static napi_value (*new_external)(gpointer isolate, gpointer pointer, guint16 tag);

gboolean js_start_externals(void) {
  GModule *node = g_module_open(NULL, G_MODULE_BIND_LAZY);
  gpointer (*current_isolate)(void);
  if (!g_module_symbol(node, "_ZN2v87Isolate10GetCurrentEv", (gpointer *)&current_isolate) ||
      !(g_module_symbol(node, "_ZN2v88External3NewEPNS_7IsolateEPv", (gpointer *)&new_external) ||
        g_module_symbol(node, "_ZN2v88External3NewEPNS_7IsolateEPvt", (gpointer *)&new_external)))
    return js_throw(PLAIN_ERROR, "This JavaScript engine is not a V8 that Girder knows");
  isolate = current_isolate();
  return TRUE;
}

/* Newer versions of V8 take a tag, whose default is 0. */
napi_value js_external(gpointer pointer) { return new_external(isolate, pointer, 0); }
