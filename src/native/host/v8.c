/* The one place that calls V8 itself, for what node-gtk needs and Node-API lacks. A v8::Local is a
 * napi_value. */
#include <gmodule.h>

#include "host/v8.h"
#include "js/js.h"

static gpointer isolate;
static napi_value (*new_external)(gpointer isolate, gpointer pointer, guint16 tag);
static gpointer (*global_from_slot)(gpointer isolate, napi_value slot);
static gpointer (*global_from_value)(gpointer isolate, gsize value);
static void (*dispose_global)(gpointer global);
static void (*try_catch_enter)(gpointer self, gpointer isolate), (*try_catch_leave)(gpointer self);
static void (*try_catch_set_verbose)(gpointer self, bool is_verbose);

#define FIND(name, function) g_module_symbol(node, name, (gpointer *)&function)

gboolean v8_start(void) {
  GModule *node = g_module_open(NULL, G_MODULE_BIND_LAZY);
  gpointer (*current_isolate)(void);
  if (!FIND("_ZN2v87Isolate10GetCurrentEv", current_isolate) ||
      !(FIND("_ZN2v88External3NewEPNS_7IsolateEPv", new_external) ||
        FIND("_ZN2v88External3NewEPNS_7IsolateEPvt", new_external)) ||
      !(FIND("_ZN2v812api_internal18GlobalizeReferenceEPNS_8internal7IsolateEPm", global_from_slot) ||
        FIND("_ZN2v812api_internal18GlobalizeReferenceEPNS_8internal7IsolateEm", global_from_value)) ||
      !FIND("_ZN2v88TryCatchC1EPNS_7IsolateE", try_catch_enter) || !FIND("_ZN2v88TryCatchD1Ev", try_catch_leave) ||
      !FIND("_ZN2v88TryCatch10SetVerboseEb", try_catch_set_verbose) ||
      !FIND("_ZN2v812api_internal13DisposeGlobalEPm", dispose_global))
    return js_throw(PLAIN_ERROR, "This JavaScript engine is not a V8 that Girder knows");
  isolate = current_isolate();
  return TRUE;
}

/* node-gtk's constructors take a plain v8::External, and napi_create_external() puts a record of its own in there.
 * Newer versions of V8 take a tag, whose default is 0. */
napi_value v8_external(gpointer pointer) { return new_external(isolate, pointer, 0); }

void v8_reset_persistent(gpointer *persistent, napi_value value) {
  dispose_global(*persistent);
  *persistent = global_from_slot ? global_from_slot(isolate, value) : global_from_value(isolate, *(gsize *)value);
}

gboolean v8_watch_collections(V8Collection before, V8Collection after) {
  /* Scavenges, minor and major mark-sweeps: the kinds that take objects. */
  const int kinds = 1 | 2 | 4;
  GModule *node = g_module_open(NULL, G_MODULE_BIND_LAZY);
  void (*add_prologue)(gpointer isolate, V8Collection, int), (*add_epilogue)(gpointer isolate, V8Collection, int);
  if (!FIND("_ZN2v87Isolate21AddGCPrologueCallbackEPFvPS0_NS_6GCTypeENS_15GCCallbackFlagsEES2_", add_prologue) ||
      !FIND("_ZN2v87Isolate21AddGCEpilogueCallbackEPFvPS0_NS_6GCTypeENS_15GCCallbackFlagsEES2_", add_epilogue))
    return FALSE;
  add_prologue(isolate, before, kinds);
  add_epilogue(isolate, after, kinds);
  return TRUE;
}

/* A verbose v8::TryCatch, which hands each exception to Node. It must lie on the stack, and is under ten words long. */
__attribute__((no_sanitize_address)) void v8_run_as_outermost(void (*body)(void)) {
  gpointer try_catch[32];
  try_catch_enter(try_catch, isolate);
  try_catch_set_verbose(try_catch, true);
  body();
  try_catch_leave(try_catch);
}
