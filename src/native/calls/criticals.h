/* Catches the failed precondition of the C function that is being called. */
#pragma once

#include "js/js.h"

#define ANY_SYMBOL ""
#define ANY_CRITICAL "*"
typedef struct Guard {
  /* With ANY_SYMBOL, the preconditions of the functions that it calls count too. With ANY_CRITICAL, all does. */
  const char *symbol;
  char *failure;
  struct Guard *outer;
} Guard;
extern Guard *current_guard;
static inline void guard_enter(Guard *guard, const char *symbol) {
  *guard = (Guard){symbol, NULL, current_guard};
  current_guard = guard;
}
static inline void guard_leave(Guard *guard) { current_guard = guard->outer; }
void guard_throw(Guard *guard, const char *label);
void log_start(void);
