#include <uv.h>

#include "lifetime/count.h"
#include "lifetime/lifetime.h"
#include "lifetime/schedule.h"
#include "lifetime/watch.h"
#include "lifetime/weights.h"

#define SLICE_MICROSECONDS 3000
/* So that counting keeps up, a slice is longer by a small part of the time that it took to make the new objects. */
#define MICROSECONDS_PER_NEWCOMER 5
/* A busy app has no idle time, and gets a slice this often. */
#define BUSY_MILLISECONDS 20
/* Changes wait this many times as long as the last count took, which bounds the share of counting. */
#define PATIENCE 50
#define MIN_DELAY_MILLISECONDS 10

/* The first count waits until the app has started. */
static guint delay = 250;
static guint timer, idle, busy_timer, newcomers;
static gboolean is_counting, is_due, is_wanted;
static gint64 cost;

static gboolean on_slice(gpointer data);

static void keep_slicing(void) {
  if (idle) return;
  idle = g_idle_add(on_slice, NULL);
  busy_timer = g_timeout_add(BUSY_MILLISECONDS, on_slice, NULL);
}

static void end_count(void) {
  delay = MAX(MIN_DELAY_MILLISECONDS, cost * PATIENCE / 1000);
  is_counting = cost = 0;
  weights_report();
  if (is_due) return keep_slicing();
  g_clear_handle_id(&idle, g_source_remove);
  g_clear_handle_id(&busy_timer, g_source_remove);
  if (is_wanted) schedule_count();
}

static gboolean on_slice(G_GNUC_UNUSED gpointer data) {
  Entry entry;
  if (!js_enter(&entry)) return G_SOURCE_CONTINUE;
  if (!is_counting) {
    g_clear_handle_id(&timer, g_source_remove);
    is_due = is_wanted = FALSE;
    is_counting = TRUE;
  }
  gint64 length = SLICE_MICROSECONDS + (gint64)newcomers * MICROSECONDS_PER_NEWCOMER;
  newcomers = 0;
  if (count_for(length, &cost)) end_count();
  else keep_slicing();
  js_leave(&entry);
  return G_SOURCE_CONTINUE;
}

static gboolean on_timer(G_GNUC_UNUSED gpointer data) {
  timer = 0;
  keep_slicing();
  return G_SOURCE_REMOVE;
}

void schedule_count(void) {
  is_wanted = TRUE;
  if (!is_counting && !idle && !timer) timer = g_timeout_add(delay, on_timer, NULL);
}

void schedule_newcomer(void) { newcomers++; }

JS_EXPORT(scheduleCount, schedule_count_for_js) {
  schedule_count();
  return NULL;
}

/* Whichever comes first. Node's turn takes no iteration away from GLib's sources, but a loop in C has no such turn.
 * Either is before the host's own idles, which free its records. */
static uv_prepare_t next_turn;
static guint next_iteration;

static gboolean follow_collection(G_GNUC_UNUSED gpointer data) {
  uv_prepare_stop(&next_turn);
  g_clear_handle_id(&next_iteration, g_source_remove);
  watch_free_garbage();
  if (is_due) on_slice(NULL);
  return G_SOURCE_REMOVE;
}

static void on_turn(G_GNUC_UNUSED uv_prepare_t *handle) { follow_collection(NULL); }
static void on_exit_environment(G_GNUC_UNUSED void *data) { uv_close((uv_handle_t *)&next_turn, NULL); }

void schedule_start(void) {
  uv_loop_t *loop;
  napi_get_uv_event_loop(js, &loop);
  uv_prepare_init(loop, &next_turn);
  uv_unref((uv_handle_t *)&next_turn);
  napi_add_env_cleanup_hook(js, on_exit_environment, NULL);
}

void schedule_after_collection(gboolean was_major) {
  is_due |= was_major;
  if (next_iteration || !(was_major || lifetime_has_garbage) || uv_is_closing((uv_handle_t *)&next_turn)) return;
  uv_prepare_start(&next_turn, on_turn);
  next_iteration = g_idle_add_full(G_PRIORITY_HIGH, follow_collection, NULL, NULL);
}
