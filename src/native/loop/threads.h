/* Calls that C makes on any thread, run on the main one. */
#pragma once

#include "js/js.h"

/* A call that another thread is waiting for. NULL stands for one that the main thread made itself. */
typedef struct ThreadCall ThreadCall;
/* Runs on the main thread, between js_enter() and js_leave(). Returns whether JavaScript answered. */
typedef gboolean (*JsWork)(gpointer data, ThreadCall *call);

/* Hands the work over and waits. FALSE where that would never end, which is reported under `label`. */
gboolean threads_hand_over(const char *label, JsWork work, gpointer data);

static inline gboolean js_run(const char *label, JsWork work, gpointer data) {
  Entry entry;
  if (!js_enter(&entry)) return threads_hand_over(label, work, data);
  gboolean is_answered = work(data, NULL);
  js_leave(&entry);
  return is_answered;
}

/* Like js_call(). The function may come to wait for the very thread that waits for it, and that thread then leaves:
 * the result is NULL, and the work must touch nothing that the thread gave it. */
napi_value thread_call_js(ThreadCall *call, napi_value receiver, napi_value function, size_t argc,
                          const napi_value *argv);
gboolean thread_call_is_abandoned(const ThreadCall *call);
/* Releases `data` on the main thread, once the calling thread has made its next call or has ended. */
void thread_call_lend(ThreadCall *call, GDestroyNotify release, gpointer data);

void threads_start(void);
void threads_stop(void);
/* Runs the calls that are waiting. Returns whether there were any. */
gboolean threads_serve(void);
/* A source serves the calls in loops that C runs. Girder's own turn does without: as one that is always ready, it would
 * keep GTK from drawing. */
void threads_set_source_enabled(gboolean is_enabled);

/* stall.c: tells, on another thread, whether the main thread is waiting for something and may do so for ever. */
#define STALL_SAMPLE_MS 20
void stall_start(void);
/* The share of a waiting thread's patience that the next STALL_SAMPLE_MS use up. 0 while JavaScript runs. */
double stall_sample(void);
