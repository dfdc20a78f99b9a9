#include "loop/loop.h"
#include "loop/threads.h"

typedef enum {
  QUEUED,
  /* The main thread is reading the call's arguments or writing its results, so the caller must stay. */
  CONVERTING,
  IN_JAVASCRIPT,
  DONE,
  ABANDONED,
} Stage;

typedef struct {
  GDestroyNotify release;
  gpointer data;
} Loan;

/* Counted, since either thread may be the last to hold it. */
struct ThreadCall {
  JsWork work;
  gpointer data;
  Stage stage;
  gboolean is_answered;
  Loan loan;
  GCond done;
};

/* Guards all below, and each call's stage. */
static GMutex lock;
static GQueue queue;
static gboolean is_stopped;
/* A thread has given up, and the main thread has served none since. Later calls do not wait as long again. */
static gboolean is_stalled;
/* The labels of calls that got no answer, and are yet to be reported. */
static GHashTable *unanswered;

static gboolean is_source_enabled = TRUE;

static void end_loan(gpointer data) {
  g_autofree Loan *loan = data;
  js_defer(loan->release, loan->data);
}
static GPrivate last_loan = G_PRIVATE_INIT(end_loan);

static void call_clear(gpointer call) { g_cond_clear(&((ThreadCall *)call)->done); }
static void call_release(ThreadCall *call) { g_atomic_rc_box_release_full(call, call_clear); }

static void report_unanswered(gpointer label) {
  g_mutex_lock(&lock);
  g_hash_table_remove(unanswered, label);
  is_stalled = FALSE;
  g_mutex_unlock(&lock);
  js_throw(PLAIN_ERROR,
           "%s was called on another thread while the main thread was blocked in a call, and so got no answer from "
           "JavaScript. Disconnect it before that call, or use an asynchronous one",
           (const char *)label);
}

static void abandon(ThreadCall *call, const char *label) {
  if (call->stage == QUEUED) g_queue_remove(&queue, call);
  call->stage = ABANDONED;
  if (is_stopped) return;
  is_stalled = TRUE;
  gpointer key = (gpointer)g_intern_string(label);
  if (!unanswered) unanswered = g_hash_table_new(NULL, NULL);
  if (g_hash_table_add(unanswered, key)) js_defer(report_unanswered, key);
}

/* A call that has run out of patience with a main thread like this one would do so again. */
static double stalled_by;

static gboolean wait_for_answer(ThreadCall *call) {
  if (is_stalled && stall_sample() >= stalled_by) return FALSE;
  for (double impatience = 0;;) {
    gint64 end = g_get_monotonic_time() + STALL_SAMPLE_MS * G_TIME_SPAN_MILLISECOND;
    while (call->stage != DONE && !is_stopped && g_cond_wait_until(&call->done, &lock, end)) continue;
    if (call->stage == DONE || is_stopped) return call->stage == DONE;
    double sample = stall_sample();
    impatience = sample ? impatience + sample : 0;
    if (impatience < 1 || call->stage == CONVERTING) continue;
    stalled_by = sample;
    return FALSE;
  }
}

gboolean threads_hand_over(const char *label, JsWork work, gpointer data) {
  if (js_is_main_thread()) return FALSE;
  ThreadCall *call = g_atomic_rc_box_new0(ThreadCall);
  call->work = work;
  call->data = data;
  g_cond_init(&call->done);
  g_mutex_lock(&lock);
  g_queue_push_tail(&queue, call);
  if (!is_stopped) {
    loop_wake();
    g_main_context_wakeup(NULL);
  }
  if (!wait_for_answer(call)) abandon(call, label);
  gboolean is_answered = call->stage == DONE && call->is_answered;
  g_mutex_unlock(&lock);
  if (is_answered && call->loan.release) g_private_replace(&last_loan, g_memdup2(&call->loan, sizeof(Loan)));
  call_release(call);
  return is_answered;
}

static gboolean advance(ThreadCall *call, Stage stage) {
  g_mutex_lock(&lock);
  gboolean is_awaited = call->stage != ABANDONED;
  if (is_awaited) call->stage = stage;
  if (stage == DONE) g_cond_signal(&call->done);
  g_mutex_unlock(&lock);
  return is_awaited;
}

napi_value thread_call_js(ThreadCall *call, napi_value receiver, napi_value function, size_t argc,
                          const napi_value *argv) {
  if (!call) return js_call(receiver, function, argc, argv);
  advance(call, IN_JAVASCRIPT);
  napi_value result = js_call(receiver, function, argc, argv);
  return advance(call, CONVERTING) ? result : NULL;
}

/* No lock: a call that is not in JavaScript changes its stage on this thread only. */
gboolean thread_call_is_abandoned(const ThreadCall *call) { return call && call->stage == ABANDONED; }

void thread_call_lend(ThreadCall *call, GDestroyNotify release, gpointer data) { call->loan = (Loan){release, data}; }

static guint waiting_count(void) { return g_atomic_int_get(&queue.length); }

static ThreadCall *take_next(void) {
  g_mutex_lock(&lock);
  is_stalled = FALSE;
  ThreadCall *call = g_queue_pop_head(&queue);
  if (call) ((ThreadCall *)g_atomic_rc_box_acquire(call))->stage = CONVERTING;
  g_mutex_unlock(&lock);
  return call;
}

gboolean threads_serve(void) {
  /* Only those that wait now: a busy thread must not keep the loop from turning. */
  guint count = waiting_count();
  Entry entry;
  for (guint i = 0; i < count && js_enter(&entry); i++) {
    ThreadCall *call = take_next();
    if (call) {
      call->is_answered = call->work(call->data, call);
      advance(call, DONE);
      call_release(call);
    }
    js_leave(&entry);
  }
  return count > 0;
}

JS_EXPORT(serveThreads, threads_serve_from_js) { return js_boolean(threads_serve()); }

static gboolean has_calls(G_GNUC_UNUSED GSource *source) { return is_source_enabled && waiting_count(); }

static gboolean prepare(GSource *source, int *timeout) {
  *timeout = -1;
  return has_calls(source);
}

static gboolean dispatch(G_GNUC_UNUSED GSource *source, G_GNUC_UNUSED GSourceFunc callback,
                         G_GNUC_UNUSED gpointer data) {
  threads_serve();
  return G_SOURCE_CONTINUE;
}

void threads_set_source_enabled(gboolean is_enabled) { is_source_enabled = is_enabled; }

void threads_start(void) {
  static GSourceFuncs functions = {.prepare = prepare, .check = has_calls, .dispatch = dispatch};
  g_autoptr(GSource) source = g_source_new(&functions, sizeof(GSource));
  g_source_set_can_recurse(source, TRUE);
  g_source_attach(source, NULL);
  stall_start();
}

/* Threads that are waiting see it at their next sample. */
void threads_stop(void) {
  g_mutex_lock(&lock);
  is_stopped = TRUE;
  g_mutex_unlock(&lock);
}
