/* Calls that wait for events. runtime/loop/blocking.ts decides where Node's loop may be turned.
 *
 * A C function that runs a loop of its own, as g_application_run() does, finds a single source ready each time it
 * iterates. That source turns Node's loop once, so the order of events is the same with and without it. */
#include "loop/loop.h"
#include "objects/handles.h"
#include "values/marshal.h"

typedef struct {
  GSource source;
  int js_depth;
  GApplication *application;
  gulong shutdown_handler;
  gboolean has_shut_down;
} NestedLoop;

/* Whoever iterates until nothing is pending must come to an end: a handler, or an application that is not running. */
static gboolean is_waiting(GSource *source, int *timeout) {
  NestedLoop *nested = (NestedLoop *)source;
  GApplication *application = nested->application;
  *timeout = -1;
  if (nested->js_depth != js_depth) return FALSE;
  return !application || (!nested->has_shut_down && g_application_get_is_registered(application) &&
                          !g_application_get_is_remote(application));
}

static gboolean turn_node_loop(G_GNUC_UNUSED GSource *source, G_GNUC_UNUSED GSourceFunc callback,
                               G_GNUC_UNUSED gpointer data) {
  loop_turn();
  return G_SOURCE_CONTINUE;
}

static void on_shutdown(NestedLoop *nested) { nested->has_shut_down = TRUE; }

static NestedLoop *enter_nested_loop(GApplication *application) {
  static GSourceFuncs functions = {.prepare = is_waiting, .dispatch = turn_node_loop};
  NestedLoop *nested = (NestedLoop *)g_source_new(&functions, sizeof(NestedLoop));
  nested->js_depth = js_depth;
  nested->application = application;
  if (application)
    nested->shutdown_handler = g_signal_connect_swapped(application, "shutdown", G_CALLBACK(on_shutdown), nested);
  g_source_set_priority(&nested->source, G_MININT);
  g_source_attach(&nested->source, NULL);
  return nested;
}

static void leave_nested_loop(NestedLoop *nested) {
  if (nested->application && g_signal_handler_is_connected(nested->application, nested->shutdown_handler))
    g_signal_handler_disconnect(nested->application, nested->shutdown_handler);
  g_source_destroy(&nested->source);
  g_source_unref(&nested->source);
}

/* runBlocking(function, application?) */
JS_EXPORT(runBlocking, loop_run_blocking) {
  JS_ARGUMENTS(2);
  Handle *handle = handle_of(argv[1]);
  NestedLoop *nested = enter_nested_loop(handle && G_IS_APPLICATION(handle->instance) ? handle->instance : NULL);
  loop_blocking_calls++;
  napi_value result = js_call(NULL, argv[0], 0, NULL);
  loop_blocking_calls--;
  leave_nested_loop(nested);
  return result;
}

/* iterateBoth(): waits for an event of either loop. Returns whether GLib dispatched one. */
JS_EXPORT(iterateBoth, loop_iterate_both) {
  loop_blocking_calls++;
  /* An event of GLib's that comes during the wait only ends it. */
  gboolean has_dispatched = loop_turn() || g_main_context_iteration(NULL, FALSE);
  loop_blocking_calls--;
  return js_boolean(has_dispatched);
}

#define SLICE_MS 50

static gboolean limit_wait(G_GNUC_UNUSED GSource *source, int *timeout) {
  *timeout = SLICE_MS;
  return FALSE;
}

/* iterateGLib(): waits for an event of GLib's alone. Undefined if a short while has passed without one. */
JS_EXPORT(iterateGLib, loop_iterate_glib) {
  static GSourceFuncs functions = {.prepare = limit_wait};
  g_autoptr(GSource) limit = g_source_new(&functions, sizeof(GSource));
  g_source_attach(limit, NULL);
  gint64 end = g_get_monotonic_time() + SLICE_MS * G_TIME_SPAN_MILLISECOND;
  gboolean has_dispatched = g_main_context_iteration(NULL, TRUE);
  g_source_destroy(limit);
  return has_dispatched || g_get_monotonic_time() < end ? js_boolean(has_dispatched) : NULL;
}

static void find_due_work(uv_handle_t *handle, void *is_due) {
  if (!uv_is_active(handle) || !uv_has_ref(handle)) return;
  if (handle->type == UV_IDLE || (handle->type == UV_TIMER && !uv_timer_get_due_in((uv_timer_t *)handle)))
    *(gboolean *)is_due = TRUE;
}

/* describeNodeLoop(): how often it has turned, and whether a timer or an immediate is waiting for the next turn. */
JS_EXPORT(describeNodeLoop, loop_describe) {
  gboolean is_due = FALSE;
  uv_update_time(node_loop);
  uv_walk(node_loop, find_due_work, &is_due);
  napi_value facts = js_new_object();
  js_set(facts, "turns", js_number(loop_turns));
  js_set(facts, "hasDueWork", js_boolean(is_due));
  return facts;
}

typedef struct {
  GApplication *application;
  char **argv;
  napi_ref done, should_run;
} Launch;

/* No JavaScript is on the stack here, so Node treats callbacks and their exceptions as it always does. */
static void run_application(gpointer data) {
  g_autofree Launch *launch = data;
  Entry entry;
  bool should_run = false;
  if (js_enter(&entry)) {
    napi_get_value_bool(js, js_call(NULL, js_deref(launch->should_run), 0, NULL), &should_run);
    js_unref(launch->should_run);
    js_leave(&entry);
  }
  NestedLoop *nested = enter_nested_loop(launch->application);
  int status = should_run ? g_application_run(launch->application, g_strv_length(launch->argv), launch->argv) : 0;
  leave_nested_loop(nested);
  if (js_enter(&entry)) {
    js_call(NULL, js_deref(launch->done), 1, &(napi_value){js_number(status)});
    js_unref(launch->done);
    js_leave(&entry);
  }
  g_object_unref(launch->application);
  g_strfreev(launch->argv);
}

/* runApplication(application, argv, done, label, shouldRun) */
JS_EXPORT(runApplication, loop_run_application) {
  JS_ARGUMENTS(5);
  g_autofree char *label = js_to_string(argv[3]);
  Slot application = {.type = type_for_gtype(G_TYPE_APPLICATION), .label = label, .transfer = TRANSFER_FULL};
  Slot arguments = {
    .type = application.type ? type_for_gtype(G_TYPE_STRV) : NULL, .label = label, .transfer = TRANSFER_FULL};
  Arg instance, strings;
  Scope scope;
  scope_init(&scope, FALSE);
  gboolean ready = arguments.type && to_c(&application, argv[0], &instance, &scope, NULL) &&
                   to_c(&arguments, argv[1], &strings, &scope, NULL);
  scope_close(&scope, ready);
  if (!ready) return NULL;
  Launch launch = {instance.p, strings.p, js_ref(argv[2]), js_ref(argv[4])};
  loop_run_soon(run_application, g_memdup2(&launch, sizeof launch));
  return NULL;
}
