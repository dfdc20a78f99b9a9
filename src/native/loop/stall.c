/* Nothing tells who a blocked thread waits for. So the likelier it is to be another thread, the shorter the patience. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "calls/criticals.h"
#include "loop/threads.h"

/* In a C call, asleep on a lock, a condition or a thread's end. */
#define LOCKED_MS 300
/* In a C call, asleep on a file, a socket or the clock. */
#define ASLEEP_MS 3000
/* Asleep on a lock elsewhere: in a finalizer, in one of GTK's own sources, or in another addon. */
#define LOCKED_ELSEWHERE_MS 5000
/* In a C call, and at work or spinning. */
#define BUSY_MS 20000

typedef enum { RUNNING, ASLEEP, LOCKED } Activity;

static char *syscall_path;

void stall_start(void) {
#ifdef SYS_gettid
  syscall_path = g_strdup_printf("/proc/self/task/%ld/syscall", (long)syscall(SYS_gettid));
#endif
}

/* Linux gives "running", or the number of the system call that the thread is in. Elsewhere it is anyone's guess. */
static Activity main_thread_activity(void) {
  char text[16] = {0};
  int file = syscall_path ? open(syscall_path, O_RDONLY | O_CLOEXEC) : -1;
  if (file < 0) return ASLEEP;
  gssize length = read(file, text, sizeof text - 1);
  close(file);
  if (length <= 0) return ASLEEP;
#ifdef SYS_futex
  if (g_ascii_isdigit(text[0]) && atol(text) == SYS_futex) return LOCKED;
#endif
  return g_ascii_isdigit(text[0]) ? ASLEEP : RUNNING;
}

/* The guard lies on the main thread's stack. One that has just ended can spoil a sample, and no more. */
__attribute__((no_sanitize_address)) static gboolean main_thread_is_in_call(void) {
  const Guard *guard = g_atomic_pointer_get(&current_guard);
  return guard && g_atomic_int_get(&guard->js_depth) == g_atomic_int_get(&js_depth);
}

double stall_sample(void) {
  static const double patience_in_call[] = {[RUNNING] = BUSY_MS, [ASLEEP] = ASLEEP_MS, [LOCKED] = LOCKED_MS};
  Activity activity = main_thread_activity();
  if (main_thread_is_in_call()) return STALL_SAMPLE_MS / patience_in_call[activity];
  return activity == LOCKED ? (double)STALL_SAMPLE_MS / LOCKED_ELSEWHERE_MS : 0;
}
