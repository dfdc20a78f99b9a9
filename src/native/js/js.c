#include <pthread.h>

#include "js/js.h"

napi_env js;
gboolean js_ran;
int js_depth;

static pthread_t js_thread;
static gboolean exiting;
static napi_ref hooks[HOOK_COUNT];
static const char *const hook_names[HOOK_COUNT] = {
  "describe",   "report",          "watchPromise", "makeError", "readError", "gtypeOf",      "typeFor",
  "wrapObject", "wrapFundamental", "adopt",        "keep",      "forget",    "initInstance", "constructed",
  "dispose",    "getProperty",     "setProperty",  "log",       "flush",
};

static void on_exit_environment(G_GNUC_UNUSED void *data) { exiting = TRUE; }

void js_start(napi_env env) {
  js = env;
  js_thread = pthread_self();
  napi_add_env_cleanup_hook(js, on_exit_environment, NULL);
}

gboolean js_is_main_thread(void) { return pthread_equal(pthread_self(), js_thread); }

gboolean js_is_reachable(void) { return js_is_main_thread() && !exiting; }

JS_EXPORT(setHooks, js_set_hooks) {
  JS_ARGUMENTS(1);
  for (int hook = 0; hook < HOOK_COUNT; hook++) {
    napi_value function = js_get(argv[0], hook_names[hook]);
    if (js_typeof(function) != napi_function) continue;
    if (hooks[hook]) js_unref(hooks[hook]);
    hooks[hook] = js_ref(function);
  }
  return NULL;
}

napi_value js_call(napi_value receiver, napi_value function, size_t argc, const napi_value *argv) {
  napi_value result;
  for (size_t i = 0; i < argc; i++)
    if (!argv[i]) return NULL;
  if (!receiver) napi_get_undefined(js, &receiver);
  return napi_call_function(js, receiver, function, argc, argv, &result) == napi_ok ? result : NULL;
}

napi_value js_hook(Hook hook) { return js_deref(hooks[hook]); }

napi_value js_call_hook(Hook hook, size_t argc, const napi_value *argv) {
  return hooks[hook] ? js_call(NULL, js_deref(hooks[hook]), argc, argv) : js_undefined();
}

napi_value js_take_exception(void) {
  bool pending = false;
  napi_value exception = NULL;
  napi_is_exception_pending(js, &pending);
  if (pending) napi_get_and_clear_last_exception(js, &exception);
  return exception;
}

gboolean js_enter(Entry *entry) {
  if (!js_is_reachable()) return FALSE;
  napi_open_handle_scope(js, &entry->scope);
  /* Cleaning up after a failed call can run handlers, which must not see its exception. */
  entry->outer_exception = js_take_exception();
  js_ran = TRUE;
  js_depth++;
  return TRUE;
}

static void report_late(gpointer exception) {
  if (!CALL_HOOK(HOOK_REPORT, js_deref(exception))) js_take_exception();
  js_unref(exception);
}

static void report(napi_value exception) {
  if (CALL_HOOK(HOOK_REPORT, exception)) return;
  /* After a stack overflow there is no room to report it. */
  js_take_exception();
  if (js_typeof(exception) == napi_object) js_defer(report_late, js_ref(exception));
}

void js_leave(Entry *entry) {
  napi_value exception = js_take_exception();
  if (exception) report(exception);
  js_depth--;
  if (entry->outer_exception) napi_throw(js, entry->outer_exception);
  napi_close_handle_scope(js, entry->scope);
}

typedef struct {
  GDestroyNotify function;
  gpointer data;
} Deferred;

G_LOCK_DEFINE_STATIC(deferred);
static GArray *deferred;

static gboolean run_deferred(G_GNUC_UNUSED gpointer data) {
  G_LOCK(deferred);
  GArray *batch = g_steal_pointer(&deferred);
  G_UNLOCK(deferred);
  for (guint i = 0; i < batch->len; i++) {
    Entry entry;
    if (!js_enter(&entry)) break;
    Deferred *job = &g_array_index(batch, Deferred, i);
    job->function(job->data);
    js_leave(&entry);
  }
  g_array_unref(batch);
  return G_SOURCE_REMOVE;
}

void js_defer(GDestroyNotify function, gpointer data) {
  Deferred job = {function, data};
  G_LOCK(deferred);
  if (!deferred) {
    deferred = g_array_new(FALSE, FALSE, sizeof job);
    g_idle_add_full(G_PRIORITY_DEFAULT, run_deferred, NULL, NULL);
  }
  g_array_append_val(deferred, job);
  G_UNLOCK(deferred);
}

gboolean js_throw(ErrorClass error_class, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *message = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  if (error_class == TYPE_ERROR) napi_throw_type_error(js, NULL, message);
  else if (error_class == RANGE_ERROR) napi_throw_range_error(js, NULL, message);
  else napi_throw_error(js, NULL, message);
  return FALSE;
}

gboolean js_refuse(ErrorClass error_class, const char *label, napi_value value, const char *expected, ...) {
  va_list arguments;
  va_start(arguments, expected);
  g_autofree char *expectation = g_strdup_vprintf(expected, arguments);
  va_end(arguments);
  g_autofree char *got = js_to_string(CALL_HOOK(HOOK_DESCRIBE, value));
  return js_throw(error_class, "%s must be %s, got %s", label, expectation, got ? got : "something else");
}
