/* Calls from JavaScript to C. */
#pragma once

#include "calls/criticals.h"
#include "calls/probes.h"
#include "values/marshal.h"

/* call.c: a C function, the C implementation of a virtual method, or the emission of a signal. */
typedef struct {
  const Signature *signature;
  gpointer function;
  const char *symbol;
  Blame blame;
  const Probe *probe;
  /* It is a getter with no argument, or a setter. Neither runs a main loop. */
  gboolean only_reads, only_sets;
  /* Its callbacks are kept by its instance. */
  gboolean owns_callbacks;
  gboolean is_virtual;
  GType interface;
  gsize offset;
  guint signal;
  GQuark detail;
  /* For a callback that came from C. */
  gpointer user_data;
  gboolean is_callback, once;
} Callable;

/* Setters take -1 for "unset" even where the property does not. */
static inline gboolean is_in_range(const Param *param, napi_value value, Arg arg) {
  return !param->range.applies || arg.i == -1 || range_check(&param->range, &param->slot, value, arg);
}

/* A callback that C passed to a virtual method, as a function. Calling it after its lifetime is an error. */
napi_value call_wrap(const Param *param, gpointer function, gpointer user_data);
void call_expire(napi_value wrapped);

/* scalar-calls.c: the quicker way to make this call, or NULL. */
napi_callback scalar_call_for(const Callable *callable);

/* Calls a function whose arguments and result all fit integer registers, at a fraction of libffi's cost. */
#if GLIB_SIZEOF_VOID_P == 8 && (defined(__x86_64__) || defined(__aarch64__))
#define CAN_CALL_WITH_WORDS TRUE
#else
#define CAN_CALL_WITH_WORDS FALSE
#endif
static inline guint64 call_with_words(gpointer function, const Arg *a) {
  typedef guint64 (*Words)(guint64, guint64, guint64, guint64, guint64, guint64);
  return ((Words)function)(a[0].u, a[1].u, a[2].u, a[3].u, a[4].u, a[5].u);
}

static inline Arg call_as_getter(gpointer function, gpointer instance, const Type *type) {
  if (type->kind == KIND_DOUBLE) return (Arg){.d = ((double (*)(gpointer))function)(instance)};
  if (type->kind == KIND_FLOAT) return (Arg){.d = ((float (*)(gpointer))function)(instance)};
  return arg_load(type, &(guint64){((guint64(*)(gpointer))function)(instance)});
}

static inline void call_as_setter(gpointer function, gpointer instance, const Type *type, Arg arg) {
  if (type->kind == KIND_DOUBLE) ((void (*)(gpointer, double))function)(instance, arg.d);
  else if (type->kind == KIND_FLOAT) ((void (*)(gpointer, float))function)(instance, arg.d);
  else ((void (*)(gpointer, guint64))function)(instance, arg.u);
}
