/* GLib's main context inside Node's event loop. */
#pragma once

#include "js/js.h"

/* loop.c */
void loop_start(void);
void loop_hold(int change);

/* poller.c: watches GLib's descriptors on a thread, and wakes Node's loop when one is ready. */
void poller_start(void (*wake)(void));
void poller_watch(const GPollFD *fds, int count, gboolean changed);
void poller_stop(void);
