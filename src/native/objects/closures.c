/* GClosures that lead to JavaScript functions. */
#include "calls/upcall.h"
#include "objects/handles.h"
#include "objects/signals.h"

typedef struct {
  Kept kept;
  const Signature *signature;
} Handler;

typedef struct {
  GClosure base;
  Handler handler;
} Closure;

typedef struct {
  const Handler *handler;
  GValue *result;
  guint count;
  const GValue *values;
} Emission;

#define CLOSURE_LABEL "A closure"

/* Without a signature: every value by its GType, the emitter among them. */
static gboolean run_by_gtypes(gpointer data, ThreadCall *thread_call) {
  const Emission emission = *(Emission *)data;
  napi_value function = js_deref(emission.handler->kept.function);
  if (!function) return FALSE;
  napi_value *argv = g_newa(napi_value, emission.count + 1);
  for (guint i = 0; i < emission.count; i++) argv[i] = gvalue_to_js(&emission.values[i]);
  napi_value returned = thread_call_js(thread_call, NULL, function, emission.count, argv);
  if (returned && !upcall_watch(returned) && emission.result && G_VALUE_TYPE(emission.result) &&
      js_typeof(returned) != napi_undefined)
    gvalue_from_js(emission.result, "The result of a closure", returned);
  return TRUE;
}

#define BURST_LENGTH 32

/* An emission takes a reference. On an object that only its wrapper holds, that switches the wrapper to strong and back,
 * at a fifth of the whole cost. So a burst of emissions gets a reference that lasts until the loop's next turn. */
static void spare_toggles(GObject *emitter) {
  static gpointer last;
  static guint count;
  count = emitter == last ? count + 1 : 0;
  last = emitter;
  if (count == BURST_LENGTH && g_atomic_int_get(&emitter->ref_count) == 2)
    js_defer(g_object_unref, g_object_ref(emitter));
  count %= BURST_LENGTH;
}

static gboolean run_handler(gpointer data, ThreadCall *thread_call) {
  const Emission *emission = data;
  const Handler *handler = emission->handler;
  Arg params[MAX_PARAMS], result;
  Upcall upcall = {
    .signature = handler->signature,
    .receiver = handle_find_wrapper(handler->kept.owner),
    .function = js_deref(handler->kept.function),
    .instance = handler->kept.owner,
    .params = params,
    .result_value = emission->result,
    .thread_call = thread_call,
  };
  /* A function can outlive the wrapper that kept it. The handler must not run on an object that is being freed. */
  if (!upcall.function || !upcall.receiver || emission->count != (guint)upcall.signature->param_count + 1) return FALSE;
  spare_toggles(upcall.instance);
  for (guint i = 1; i < emission->count; i++) params[i - 1] = gvalue_get(&emission->values[i]);
  return upcall_run(&upcall, &result);
}

static void marshal(GClosure *base, GValue *result, guint count, const GValue *values, G_GNUC_UNUSED gpointer hint,
                    G_GNUC_UNUSED gpointer data) {
  Emission emission = {&((Closure *)base)->handler, result, count, values};
  const Signature *signature = emission.handler->signature;
  if (signature) js_run(signature->label, run_handler, &emission);
  else js_run(CLOSURE_LABEL, run_by_gtypes, &emission);
}

static void release_kept(gpointer kept) {
  kept_release(kept);
  g_free(kept);
}

static void on_finalized(gpointer handler, G_GNUC_UNUSED GClosure *closure) {
  js_defer(release_kept, g_memdup2(&((Handler *)handler)->kept, sizeof(Kept)));
}

/* In both kinds of closure, `data` is the handler. */
GClosure *closure_new(Kept kept, const Signature *signature) {
  GClosure *base = g_closure_new_simple(sizeof(Closure), NULL);
  ((Closure *)base)->handler = (Handler){kept, signature};
  base->data = &((Closure *)base)->handler;
  g_closure_set_marshal(base, marshal);
  g_closure_add_finalize_notifier(base, base->data, on_finalized);
  g_closure_sink(g_closure_ref(base));
  return base;
}

static gboolean run_bare_handler(gpointer data, ThreadCall *thread_call) {
  const Handler *handler = data;
  const Signature *signature = handler->signature;
  napi_value emitter = handle_find_wrapper(handler->kept.owner), function = js_deref(handler->kept.function);
  if (!emitter || !function) return FALSE;
  spare_toggles(handler->kept.owner);
  napi_value returned = thread_call_js(thread_call, emitter, function, 0, NULL);
  if (returned) upcall_watch_handler(signature, returned, emitter, NULL);
  return TRUE;
}

static void on_bare_signal(G_GNUC_UNUSED gpointer instance, Handler *handler) {
  js_run(handler->signature->label, run_bare_handler, handler);
}

static void free_handler(gpointer handler, GClosure *closure) {
  on_finalized(handler, closure);
  g_free(handler);
}

/* For a signal with no arguments and no result. GObject emits to a closure of C's own without making GValues. */
static GClosure *bare_closure_new(Kept kept, const Signature *signature) {
  Handler *handler = g_memdup2(&(Handler){kept, signature}, sizeof(Handler));
  GClosure *closure = g_cclosure_new(G_CALLBACK(on_bare_signal), handler, free_handler);
  g_closure_sink(g_closure_ref(closure));
  return closure;
}

GClosure *closure_for_signal(Kept kept, const Signature *signature) {
  gboolean is_bare = !signature->param_count && signature->result.type->kind == KIND_VOID;
  return is_bare ? bare_closure_new(kept, signature) : closure_new(kept, signature);
}

Kept *closure_kept(GClosure *closure) { return &((Handler *)closure->data)->kept; }
