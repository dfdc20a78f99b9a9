/* Blames a call for the criticals that C logs while it runs, so that it can throw them. */
#pragma once

#include "js/js.h"

typedef enum {
  /* Every critical, however far in. */
  BLAME_ALL,
  /* Only the function's own failed precondition: it logs on purpose, or runs the whole application. */
  BLAME_OWN,
  /* Criticals are dropped. */
  BLAME_NONE,
} Blame;

typedef struct Guard {
  const char *symbol;
  char *failure;
  struct Guard *outer;
  /* What is logged at other depths comes from a handler or from a source. A main depth of -1 is not compared. */
  int js_depth, main_depth;
  Blame blame;
  /* The failure is the function's own precondition, so it has done nothing. */
  gboolean refused;
  /* If it is `new` that runs, the type that it makes. */
  GType constructs;
} Guard;

extern Guard *current_guard;

static inline void guard_enter(Guard *guard, const char *symbol, Blame blame) {
  *guard = (Guard){symbol, NULL, current_guard, js_depth, -1, blame, FALSE, 0};
  current_guard = guard;
}
/* For a call that may run the main loop. Accessors do without, as asking costs a tenth of their time. */
static inline void guard_exclude_sources(Guard *guard) { guard->main_depth = g_main_depth(); }
static inline void guard_leave(Guard *guard) { current_guard = guard->outer; }
void guard_throw(Guard *guard, const char *label);
void log_start(void);
