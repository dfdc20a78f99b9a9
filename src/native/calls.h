/* Calls from JavaScript to C, and from C back to JavaScript. */
#pragma once

#include "marshal.h"

/* call.c: a C function, the C implementation of a virtual method, or the emission of a signal. */
typedef struct {
  const Signature *signature;
  gpointer function;
  const char *symbol;
  /* Its callbacks are kept by its instance. */
  gboolean owns_callbacks;
  /* Set if its first argument becomes a child of its instance. */
  ParentGetter parent_of;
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

JS_FUNCTION(call_bind);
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

/* kept.c: a JavaScript function that C holds. With an owner, the owner's wrapper keeps it and the reference is weak,
 * so a function that refers to its owner is no obstacle to collection. */
typedef struct {
  napi_ref function;
  gpointer owner;
  double key;
} Kept;
Kept kept_strongly(napi_value function);
Kept kept_by(gpointer owner, napi_value function, double key);
/* Main thread only. */
void kept_release(Kept *kept);

/* upcall.c: calls `function` with the C arguments `params`, where out parameters are addresses. */
typedef struct {
  const Signature *signature;
  napi_value receiver, function;
  const Arg *params;
  /* A signal's result is copied into its GValue. */
  GValue *result_value;
  GError **error;
} Upcall;
Arg upcall_run(const Upcall *upcall);
/* Whether JavaScript returned a promise, whose rejection is then reported. */
gboolean upcall_watch(napi_value result);

/* callbacks.c: the C functions made for the callback arguments of one call. They share their user data. */
typedef struct CallbackGroup CallbackGroup;
CallbackGroup *group_new(void);
gpointer group_add(CallbackGroup *group, const Param *param, napi_value function, gpointer owner);
/* Takes the references that C will drop. Call it once the arguments are known to be good. */
void group_deliver(CallbackGroup *group, guint destroy_count, GArray *cleanups);
void group_notify(gpointer group);
/* C failed a precondition, so no asynchronous callback will come. */
void group_refused(CallbackGroup *group);
void group_leave(CallbackGroup *group);
/* A C function that runs `function` as a method of its first argument. */
gpointer callback_for_virtual(const Signature *signature, napi_value function, GType interface, gsize offset);

/* signals.c. Without a signature, a closure converts its values by their GTypes. */
GClosure *closure_new(Kept kept, const Signature *signature);
/* Leaves the result in `result`, which the caller unsets. */
void signal_emit(guint id, GQuark detail, gpointer instance, const Arg *params, GValue *result);
JS_FUNCTION(closure_create);
JS_FUNCTION(signal_find);
JS_FUNCTION(signal_connect);
JS_FUNCTION(signal_disconnect);

/* properties.c */
JS_FUNCTION(property_describe);
JS_FUNCTION(property_find);
JS_FUNCTION(property_bind);
JS_FUNCTION(object_construct);

/* classes.c */
/* The nearest implementation in C of the virtual method at `offset`, or NULL. */
gpointer class_native_virtual(gpointer instance, GType interface, gsize offset);
JS_FUNCTION(class_register);
JS_FUNCTION(class_override);
GParamSpec *pspec_from_js(napi_value description);

/* widgets.c: GTK's functions for the widget tree, which the runtime names. */
typedef struct {
  gpointer (*first_child)(gpointer);
  gpointer (*next_sibling)(gpointer);
  void (*unparent)(gpointer);
  GListModel *(*observe_controllers)(gpointer);
} WidgetTree;
gboolean widget_tree_read(WidgetTree *tree, napi_value symbols);
/* Throws unless `child` is free to go into `parent`, which is NULL while it is being constructed. */
gboolean widget_can_adopt(ParentGetter parent_of, gpointer parent, gpointer child, const char *label);
void widget_unparent_children(const WidgetTree *tree, gpointer widget);
JS_FUNCTION(widget_wrapped_descendants);

/* loop.c */
void loop_start(void);
void loop_hold(int change);
JS_FUNCTION(loop_change_holds);
JS_FUNCTION(loop_iterate);
JS_FUNCTION(loop_run_blocking);
JS_FUNCTION(loop_run_application);

/* poller.c: watches GLib's descriptors on a thread, and wakes Node's loop when one is ready. */
void poller_start(void (*wake)(void));
void poller_watch(const GPollFD *fds, int count, gboolean changed);
void poller_stop(void);

/* log.c: catches the failed precondition of the C function that is being called. */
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
