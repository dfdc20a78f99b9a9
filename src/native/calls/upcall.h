/* Calls from C back to JavaScript. */
#pragma once

#include "loop/threads.h"
#include "values/marshal.h"

/* upcall.c: calls `function` with the C arguments `params`, where out parameters are addresses. */
typedef struct {
  const Signature *signature;
  napi_value receiver, function;
  /* The object behind the receiver, or NULL. */
  gpointer instance;
  const Arg *params;
  /* A signal's result is copied into its GValue. */
  GValue *result_value;
  GError **error;
  ThreadCall *thread_call;
} Upcall;
/* FALSE if the thread that called has left meanwhile. */
gboolean upcall_run(const Upcall *upcall, Arg *result);
/* Whether JavaScript returned a promise, whose rejection is then reported. */
gboolean upcall_watch(napi_value result);
/* The same, and tells the libraries whose handler it is. `receiver` and its `first` argument may be NULL. */
gboolean upcall_watch_handler(const Signature *signature, napi_value result, napi_value receiver, napi_value first);

/* upcall-results.c: gives C what JavaScript returned. Where that fails, it throws and gives the safe answer. */
Arg upcall_take_results(const Upcall *upcall, napi_value returned);
/* The result that does least harm where JavaScript has given none. From any thread. */
Arg upcall_safe_answer(const Signature *signature);

/* callbacks.c: the C functions made for the callback arguments of one call. They share their user data. */
typedef struct CallbackGroup CallbackGroup;
CallbackGroup *group_new(void);
gpointer group_add(CallbackGroup *group, const Param *param, napi_value function, gpointer owner);
/* Takes the references that C will drop. Call it once the arguments are known to be good. */
void group_deliver(CallbackGroup *group, guint destroy_count, GArray *cleanups);
void group_notify(gpointer group);
/* The destroy function to give to a C function of that signature. */
gpointer group_destroy_function(CallbackGroup *group, const Signature *signature);
/* C failed a precondition, so no asynchronous callback will come. */
void group_refused(CallbackGroup *group);
void group_leave(CallbackGroup *group);
/* A C function that runs `function` as a method of its first argument. */
gpointer callback_for_virtual(const Signature *signature, napi_value function, GType interface, gsize offset);
