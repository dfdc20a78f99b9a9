/* libuv would make GLib's descriptors non-blocking, and aborts on one that is closed under it. A thread has neither
 * fault. */
#include <fcntl.h>
#include <glib-unix.h>
#include <string.h>
#include <unistd.h>

#include "js/js.h"
#include "loop/loop.h"

static GThread *thread;
static GMutex lock;
static GCond armed_changed;
static GArray *watched;
static gboolean armed, stopping;
static int interrupt_pipe[2];
static void (*wake_main_thread)(void);

static gboolean wait_for_descriptors(GArray *fds) {
  char bytes[64];
  GPollFD interrupt = {interrupt_pipe[0], G_IO_IN, 0};
  g_array_append_val(fds, interrupt);
  g_poll((GPollFD *)fds->data, fds->len, -1);
  while (read(interrupt.fd, bytes, sizeof bytes) > 0) continue;
  for (guint i = 0; i + 1 < fds->len; i++)
    if (g_array_index(fds, GPollFD, i).revents) return TRUE;
  return FALSE;
}

static gpointer watch(G_GNUC_UNUSED gpointer data) {
  g_mutex_lock(&lock);
  while (!stopping) {
    if (!armed) {
      g_cond_wait(&armed_changed, &lock);
      continue;
    }
    g_autoptr(GArray) fds = g_array_copy(watched);
    g_mutex_unlock(&lock);
    gboolean ready = wait_for_descriptors(fds);
    g_mutex_lock(&lock);
    if (ready && !stopping) {
      armed = FALSE;
      wake_main_thread();
    }
  }
  g_mutex_unlock(&lock);
  return NULL;
}

static void rouse_thread(void) {
  /* A full pipe has interrupted it already. */
  if (armed && write(interrupt_pipe[1], "", 1) < 0) return;
  g_cond_signal(&armed_changed);
}

void poller_start(void (*wake)(void)) {
  wake_main_thread = wake;
  watched = g_array_new(FALSE, FALSE, sizeof(GPollFD));
  g_unix_open_pipe(interrupt_pipe, FD_CLOEXEC, NULL);
  g_unix_set_fd_nonblocking(interrupt_pipe[0], TRUE, NULL);
  g_unix_set_fd_nonblocking(interrupt_pipe[1], TRUE, NULL);
  thread = g_thread_new("girder-poll", watch, NULL);
}

void poller_watch(const GPollFD *fds, int count, gboolean changed) {
  g_mutex_lock(&lock);
  if (changed || !armed || watched->len != (guint)count || memcmp(watched->data, fds, count * sizeof *fds)) {
    g_array_append_vals(g_array_set_size(watched, 0), fds, count);
    rouse_thread();
    armed = TRUE;
  }
  g_mutex_unlock(&lock);
}

void poller_stop(void) {
  g_mutex_lock(&lock);
  stopping = TRUE;
  rouse_thread();
  g_mutex_unlock(&lock);
  g_thread_join(thread);
}
