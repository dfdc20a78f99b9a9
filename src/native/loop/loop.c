/* GLib's main context runs inside Node's event loop: one iteration before each time that Node would wait. */
#include "host/v8.h"
#include "loop/loop.h"
#include "loop/threads.h"

uv_loop_t *node_loop;
guint loop_turns;
int loop_blocking_calls;

static uv_prepare_t before_wait;
static uv_timer_t timer;
static uv_async_t wakeup;
static napi_async_context async_context;
static int holds;
static guint dispatches;
/* GLib's part of a turn. libuv has nothing half done there, so its loop can be turned from inside. */
static gboolean is_glib_turn;

typedef struct {
  GDestroyNotify run;
  gpointer data;
} Job;
static GQueue jobs;

void loop_hold(int change) {
  holds += change;
  if (holds > 0) uv_ref((uv_handle_t *)&wakeup);
  else uv_unref((uv_handle_t *)&wakeup);
}

void loop_wake(void) { uv_async_send(&wakeup); }

void loop_run_soon(GDestroyNotify run, gpointer data) {
  g_queue_push_tail(&jobs, g_memdup2(&(Job){run, data}, sizeof(Job)));
  loop_hold(1);
}

JS_EXPORT(changeHolds, loop_change_holds) {
  JS_ARGUMENTS(1);
  loop_hold(js_to_number(argv[0], 0));
  return NULL;
}

JS_EXPORT(iterate, loop_iterate) { return js_boolean(g_main_context_iteration(NULL, FALSE)); }

JS_EXPORT(isGLibTurn, loop_is_glib_turn) { return js_boolean(is_glib_turn); }

/* What a tick throws has no caller, whatever JavaScript lies below on the stack. */
static void flush_queues(void) {
  while (!js_call_hook(HOOK_FLUSH, 0, NULL)) {
    napi_value exception = js_take_exception();
    if (!exception) return;
    napi_fatal_exception(js, exception);
  }
}

JS_EXPORT(flushQueues, loop_flush_queues) { return flush_queues(), NULL; }

/* Node runs its tick and microtask queues when the outermost callback scope closes. */
static void run_microtasks(void) {
  Entry entry;
  napi_callback_scope scope;
  if (!js_enter(&entry)) return;
  if (napi_open_callback_scope(js, NULL, async_context, &scope) == napi_ok) napi_close_callback_scope(js, scope);
  if (loop_blocking_calls) flush_queues();
  js_leave(&entry);
  js_ran = FALSE;
}

static void run_once(void) { uv_run(node_loop, UV_RUN_ONCE); }

gboolean loop_turn(void) {
  gboolean was_glib_turn = is_glib_turn;
  guint before = dispatches;
  is_glib_turn = FALSE;
  loop_hold(1);
  if (loop_blocking_calls) v8_run_as_outermost(run_once);
  else run_once();
  loop_hold(-1);
  is_glib_turn = was_glib_turn;
  return dispatches != before;
}

/* One whole iteration that never waits. Returns how long Node may wait: 0 after anything has happened, -1 for ever. */
static int iterate_context(void) {
  static gboolean was_busy;
  GMainContext *context = g_main_context_default();
  int priority, timeout, room = 16, count;
  threads_set_source_enabled(FALSE);
  g_main_context_prepare(context, &priority);
  GPollFD *fds = g_newa(GPollFD, room);
  while ((count = g_main_context_query(context, priority, &timeout, fds, room)) > room) {
    room = count;
    fds = g_newa(GPollFD, room);
  }
  gboolean busy = g_poll(fds, count, 0) > 0, is_ready = g_main_context_check(context, priority, fds, count);
  threads_set_source_enabled(TRUE);
  if (is_ready) {
    /* node-gtk's own callbacks expect a handle scope. */
    napi_handle_scope scope;
    napi_open_handle_scope(js, &scope);
    g_main_context_dispatch(context);
    napi_close_handle_scope(js, scope);
    busy = js_ran = TRUE;
    dispatches++;
  }
  /* Whatever closes a descriptor makes an iteration busy, so the same numbers may mean other files after one. */
  if (!busy) poller_watch(fds, count, was_busy);
  was_busy = busy;
  return busy ? 0 : timeout;
}

static void run_next_job(void) {
  g_autofree Job *job = g_queue_pop_head(&jobs);
  job->run(job->data);
  loop_hold(-1);
}

static void on_timer(G_GNUC_UNUSED uv_timer_t *handle) {}
static void on_wakeup(G_GNUC_UNUSED uv_async_t *handle) {}

static void on_before_wait(G_GNUC_UNUSED uv_prepare_t *handle) {
  if (!js_is_reachable()) return;
  is_glib_turn = TRUE;
  loop_turns++;
  if (jobs.length) run_next_job();
  gboolean has_served = threads_serve();
  if (js_ran || loop_blocking_calls) run_microtasks();
  int timeout = iterate_context();
  if (js_ran) {
    run_microtasks();
    timeout = 0;
  }
  is_glib_turn = FALSE;
  uv_update_time(node_loop);
  if (jobs.length || has_served) timeout = 0;
  if (timeout < 0) uv_timer_stop(&timer);
  else uv_timer_start(&timer, on_timer, timeout, 0);
}

static void on_exit_environment(G_GNUC_UNUSED void *data) {
  threads_stop();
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
  poller_start(loop_wake);
  threads_start();
  napi_add_env_cleanup_hook(js, on_exit_environment, NULL);
}
