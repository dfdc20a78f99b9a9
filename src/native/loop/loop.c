/* GLib's main context runs inside Node's event loop: one iteration before each time that Node would wait.
 *
 * A C function that runs a loop of its own, as g_application_run() does, finds a single source ready each time it
 * iterates. That source turns Node's loop once, so the order of events is the same with and without it. */
#include <uv.h>

#include "loop/loop.h"
#include "objects/handles.h"
#include "values/marshal.h"

static uv_loop_t *node_loop;
static uv_prepare_t before_wait;
static uv_timer_t timer;
static uv_async_t wakeup;
static napi_async_context async_context;
static int holds;
/* Node runs no microtasks by itself while JavaScript waits in a blocking call. */
static int blocking_calls;

typedef struct {
  GApplication *application;
  char **argv;
  napi_ref done, should_run;
} Launch;
static GQueue launches;

void loop_hold(int change) {
  holds += change;
  if (holds > 0) uv_ref((uv_handle_t *)&wakeup);
  else uv_unref((uv_handle_t *)&wakeup);
}

JS_EXPORT(changeHolds, loop_change_holds) {
  JS_ARGUMENTS(1);
  loop_hold(js_to_number(argv[0], 0));
  return NULL;
}

JS_EXPORT(iterate, loop_iterate) { return js_boolean(g_main_context_iteration(NULL, FALSE)); }

/* Node runs its tick and microtask queues when the outermost callback scope closes. */
static void run_microtasks(void) {
  Entry entry;
  napi_callback_scope scope;
  if (!js_enter(&entry)) return;
  if (napi_open_callback_scope(js, NULL, async_context, &scope) == napi_ok) napi_close_callback_scope(js, scope);
  if (blocking_calls) js_call_hook(HOOK_FLUSH, 0, NULL);
  js_leave(&entry);
  js_ran = FALSE;
}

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
  uv_run(node_loop, UV_RUN_ONCE);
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
  loop_hold(1);
  return nested;
}

static void leave_nested_loop(NestedLoop *nested) {
  if (nested->application && g_signal_handler_is_connected(nested->application, nested->shutdown_handler))
    g_signal_handler_disconnect(nested->application, nested->shutdown_handler);
  g_source_destroy(&nested->source);
  g_source_unref(&nested->source);
  loop_hold(-1);
}

/* runBlocking(function, application?) */
JS_EXPORT(runBlocking, loop_run_blocking) {
  JS_ARGUMENTS(2);
  Handle *handle = handle_of(argv[1]);
  NestedLoop *nested = enter_nested_loop(handle && G_IS_APPLICATION(handle->instance) ? handle->instance : NULL);
  blocking_calls++;
  napi_value result = js_call(NULL, argv[0], 0, NULL);
  blocking_calls--;
  leave_nested_loop(nested);
  return result;
}

/* No JavaScript is on the stack here, so Node treats callbacks and their exceptions as it always does. */
static void run_application(Launch *launch) {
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
  g_free(launch);
  loop_hold(-1);
}

/* runApplication(application, argv, done, label, shouldRun) */
JS_EXPORT(runApplication, loop_run_application) {
  JS_ARGUMENTS(5);
  g_autofree char *label = js_to_string(argv[3]);
  Slot application = {type_for_gtype(G_TYPE_APPLICATION), label, TRANSFER_FULL, FALSE};
  Slot arguments = {application.type ? type_for_gtype(G_TYPE_STRV) : NULL, label, TRANSFER_FULL, FALSE};
  Arg instance, strings;
  Scope scope;
  scope_init(&scope, FALSE);
  gboolean ready = arguments.type && to_c(&application, argv[0], &instance, &scope, NULL) &&
                   to_c(&arguments, argv[1], &strings, &scope, NULL);
  scope_close(&scope, ready);
  if (!ready) return NULL;
  g_queue_push_tail(&launches,
                    g_memdup2(&(Launch){instance.p, strings.p, js_ref(argv[2]), js_ref(argv[4])}, sizeof(Launch)));
  loop_hold(1);
  return NULL;
}

static void on_timer(G_GNUC_UNUSED uv_timer_t *handle) {}
static void on_wakeup(G_GNUC_UNUSED uv_async_t *handle) {}
static void wake(void) { uv_async_send(&wakeup); }

/* One whole iteration that never waits. Returns how long Node may wait: 0 after anything has happened, -1 for ever. */
static int iterate_context(void) {
  static gboolean was_busy;
  GMainContext *context = g_main_context_default();
  int priority, timeout, room = 16, count;
  g_main_context_prepare(context, &priority);
  GPollFD *fds = g_newa(GPollFD, room);
  while ((count = g_main_context_query(context, priority, &timeout, fds, room)) > room) {
    room = count;
    fds = g_newa(GPollFD, room);
  }
  gboolean busy = g_poll(fds, count, 0) > 0;
  if (g_main_context_check(context, priority, fds, count)) {
    /* node-gtk's own callbacks expect a handle scope. */
    napi_handle_scope scope;
    napi_open_handle_scope(js, &scope);
    g_main_context_dispatch(context);
    napi_close_handle_scope(js, scope);
    busy = js_ran = TRUE;
  }
  /* Whatever closes a descriptor makes an iteration busy, so the same numbers may mean other files after one. */
  if (!busy) poller_watch(fds, count, was_busy);
  was_busy = busy;
  return busy ? 0 : timeout;
}

static void on_before_wait(G_GNUC_UNUSED uv_prepare_t *handle) {
  if (!js_is_reachable()) return;
  if (launches.length) run_application(g_queue_pop_head(&launches));
  if (js_ran || blocking_calls) run_microtasks();
  int timeout = iterate_context();
  if (js_ran) {
    run_microtasks();
    timeout = 0;
  }
  uv_update_time(node_loop);
  if (launches.length) timeout = 0;
  if (timeout < 0) uv_timer_stop(&timer);
  else uv_timer_start(&timer, on_timer, timeout, 0);
}

static void on_exit_environment(G_GNUC_UNUSED void *data) {
  poller_stop();
  uv_close((uv_handle_t *)&before_wait, NULL);
  uv_close((uv_handle_t *)&timer, NULL);
  uv_close((uv_handle_t *)&wakeup, NULL);
}

void loop_start(void) {
  napi_get_uv_event_loop(js, &node_loop);
  napi_async_init(js, NULL, js_string("GLib"), &async_context);
  /* Owned for good, so that other threads hand their work over and wake it. */
  g_main_context_acquire(NULL);
  uv_prepare_init(node_loop, &before_wait);
  uv_timer_init(node_loop, &timer);
  uv_async_init(node_loop, &wakeup, on_wakeup);
  uv_prepare_start(&before_wait, on_before_wait);
  uv_unref((uv_handle_t *)&before_wait);
  uv_unref((uv_handle_t *)&timer);
  loop_hold(0);
  poller_start(wake);
  napi_add_env_cleanup_hook(js, on_exit_environment, NULL);
}
