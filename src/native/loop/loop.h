/* GLib's main context inside Node's event loop. */
#pragma once

#include <uv.h>

#include "js/js.h"

/* loop.c */
extern uv_loop_t *node_loop;
/* How often Node's loop has turned. */
extern guint loop_turns;
void loop_start(void);
void loop_hold(int change);
/* From any thread. */
void loop_wake(void);
/* Runs `job` at the start of the next turn, with no JavaScript on the stack. */
void loop_run_soon(GDestroyNotify job, gpointer data);
/* Turns Node's loop once from inside a call that blocks. Returns whether GLib dispatched anything. */
gboolean loop_turn(void);
/* Counts the blocking calls that have JavaScript below them, where Node runs no microtasks by itself. */
extern int loop_blocking_calls;

/* poller.c: watches GLib's descriptors on a thread, and wakes Node's loop when one is ready. */
void poller_start(void (*wake)(void));
void poller_watch(const GPollFD *fds, int count, gboolean changed);
void poller_stop(void);
