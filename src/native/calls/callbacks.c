/* C function pointers that lead to JavaScript functions. */
#include <string.h>

#include "calls/upcall.h"
#include "loop/loop.h"
#include "objects/classes.h"
#include "objects/handles.h"
#include "objects/kept.h"
#include "values/marshal.h"

typedef struct Callback {
  const Signature *signature;
  Kept kept;
  ffi_closure *closure;
  CallbackGroup *group;
  Lifetime lifetime;
  /* An asynchronous callback that has yet to come. It holds its group and Node's event loop. */
  gboolean awaited;
  /* For a virtual method: where its C implementation is. */
  GType interface;
  gsize offset;
  struct Callback *next;
} Callback;

struct CallbackGroup {
  gint references;
  Callback *callbacks;
  /* The call's arguments, which an asynchronous function goes on using. */
  GArray *cleanups;
  /* For a C function that has no user data to give to its destroy function. */
  ffi_closure *destroy_closure;
  gpointer destroy_function;
};

static void group_free(gpointer data) {
  CallbackGroup *group = data;
  for (Callback *callback = group->callbacks, *next; callback; callback = next) {
    next = callback->next;
    kept_release(&callback->kept);
    ffi_closure_free(callback->closure);
    g_free(callback);
  }
  if (group->destroy_closure) ffi_closure_free(group->destroy_closure);
  cleanups_run(group->cleanups, TRUE);
  g_free(group);
}

/* It may come from any thread, or from inside one of the callbacks. */
void group_notify(gpointer group) {
  if (g_atomic_int_dec_and_test(&((CallbackGroup *)group)->references)) js_defer(group_free, group);
}

static void on_destroyed(G_GNUC_UNUSED ffi_cif *cif, G_GNUC_UNUSED void *result, G_GNUC_UNUSED void **args,
                         void *group) {
  group_notify(group);
}

gpointer group_destroy_function(CallbackGroup *group, const Signature *signature) {
  static ffi_cif cif;
  for (int i = 0; i < signature->param_count; i++)
    if (signature->params[i].role == ROLE_CLOSURE) return group_notify;
  if (group->destroy_closure) return group->destroy_function;
  if (!cif.rtype) ffi_prep_cif(&cif, FFI_DEFAULT_ABI, 0, &ffi_type_void, NULL);
  group->destroy_closure = ffi_closure_alloc(sizeof(ffi_closure), &group->destroy_function);
  if (group->destroy_closure)
    ffi_prep_closure_loc(group->destroy_closure, &cif, on_destroyed, group, group->destroy_function);
  return group->destroy_function;
}

void group_leave(CallbackGroup *group) {
  if (g_atomic_int_dec_and_test(&group->references)) group_free(group);
}

static void stop_awaiting(Callback *callback) {
  if (!callback->awaited) return;
  callback->awaited = FALSE;
  loop_hold(-1);
}

void group_refused(CallbackGroup *group) {
  for (Callback *callback = group->callbacks; callback; callback = callback->next) stop_awaiting(callback);
}

static void store_result(const Signature *signature, void *memory, Arg result) {
  const Type *type = signature->result.type;
  /* libffi wants a small integer widened. */
  if (type->kind != KIND_VOID && type->kind != KIND_FLOAT && type_size(type) < sizeof(ffi_arg))
    *(ffi_arg *)memory = result.u;
  else arg_store(type, memory, result);
}

typedef struct {
  Callback *callback;
  void **c_args;
  Arg result;
  /* The main thread has taken the call, whether or not it could answer. */
  gboolean was_taken;
} Invocation;

static GError **error_of(const Signature *signature, void **c_args) {
  return signature->throws ? *(GError ***)c_args[signature->param_count + (signature->instance.type != NULL)] : NULL;
}

static gboolean answer(Invocation *invocation, ThreadCall *thread_call) {
  const Callback *callback = invocation->callback;
  const Signature *signature = callback->signature;
  void **c_args = invocation->c_args;
  Arg params[MAX_PARAMS];
  Upcall upcall = {
    .signature = signature,
    .params = params,
    .function = js_deref(callback->kept.function),
    .error = error_of(signature, c_args),
    .thread_call = thread_call,
  };
  if (signature->instance.type) upcall.instance = *(gpointer *)*c_args++;
  if (!upcall.function || (upcall.instance && !(upcall.receiver = handle_find_wrapper(upcall.instance)))) return FALSE;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    params[i] =
      param->direction == DIRECTION_IN ? arg_load(param->slot.type, c_args[i]) : (Arg){.p = *(gpointer *)c_args[i]};
  }
  return upcall_run(&upcall, &invocation->result);
}

/* Its last call has been made. */
static void finish_awaited(gpointer data) {
  Callback *callback = data;
  if (!callback->awaited) return;
  stop_awaiting(callback);
  group_notify(callback->group);
}

static gboolean run_in_js(gpointer data, ThreadCall *thread_call) {
  Invocation *invocation = data;
  Callback *callback = invocation->callback;
  CallbackGroup *group = callback->group;
  invocation->was_taken = TRUE;
  if (group) g_atomic_int_inc(&group->references);
  gboolean is_answered = answer(invocation, thread_call);
  finish_awaited(callback);
  if (group) group_notify(group);
  return is_answered;
}

/* C reads out parameters whatever happens. */
static void clear_outs(const Signature *signature, void **c_args) {
  c_args += signature->instance.type != NULL;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    gpointer out = param->direction == DIRECTION_OUT && !param->caller_allocates ? *(gpointer *)c_args[i] : NULL;
    if (out) arg_store(param->slot.type, out, (Arg){0});
  }
}

/* A filter is given a value and returns one of the same type. Unanswered, it changes nothing. */
static gpointer filtered_value(const Signature *signature, void **c_args) {
  const Slot *result = &signature->result;
  if (signature->instance.type || signature->throws || result->transfer != TRANSFER_FULL) return NULL;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (param->slot.type == result->type && param->slot.transfer == TRANSFER_FULL && param->direction == DIRECTION_IN)
      return *(gpointer *)c_args[i];
  }
  return NULL;
}

static void on_called(ffi_cif *cif, void *result_memory, void **c_args, void *data) {
  Callback *callback = data;
  /* The callback may be gone by the time that it has run. A virtual method's never is. */
  const Signature *signature = callback->signature;
  Invocation invocation = {.callback = callback, .c_args = c_args};
  if (js_run(signature->label, run_in_js, &invocation))
    return store_result(signature, result_memory, invocation.result);
  if (!invocation.was_taken && callback->awaited) js_defer(finish_awaited, callback);

  /* While an object is torn down its wrapper is gone, and the class that it extends answers. For a thread that got no
   * answer, an error is better where there can be one: that class would pass on what the override should filter. */
  gboolean is_refused = signature->throws && !js_is_main_thread();
  gpointer inherited = signature->instance.type && !is_refused
                         ? class_native_virtual(*(gpointer *)c_args[0], callback->interface, callback->offset)
                         : NULL;
  if (inherited) return ffi_call(cif, FFI_FN(inherited), result_memory, c_args);
  clear_outs(signature, c_args);
  g_set_error(error_of(signature, c_args), G_IO_ERROR, G_IO_ERROR_FAILED, "%s got no answer from JavaScript",
              signature->label);
  gpointer unchanged = invocation.was_taken ? NULL : filtered_value(signature, c_args);
  store_result(signature, result_memory, unchanged ? (Arg){.p = unchanged} : upcall_safe_answer(signature));
}

static gpointer make_function(Callback *callback) {
  gpointer code = NULL;
  callback->closure = ffi_closure_alloc(sizeof(ffi_closure), &code);
  if (callback->closure && ffi_prep_closure_loc(callback->closure, (ffi_cif *)&callback->signature->cif, on_called,
                                                callback, code) == FFI_OK)
    return code;
  return js_throw(PLAIN_ERROR, "%s: this system refused to make a C function", callback->signature->label), NULL;
}

CallbackGroup *group_new(void) {
  CallbackGroup *group = g_new0(CallbackGroup, 1);
  group->references = 1;
  return group;
}

gpointer group_add(CallbackGroup *group, const Param *param, napi_value function, gpointer owner) {
  napi_value key = owner ? CALL_HOOK(HOOK_KEEP, handle_find_wrapper(owner), function) : NULL;
  if (owner && !key) return NULL;
  Callback *callback = g_new(Callback, 1);
  *callback = (Callback){
    .signature = param->slot.type->signature,
    .kept = owner ? kept_by(owner, function, js_to_number(key, 0)) : kept_strongly(function),
    .group = group,
    .lifetime = param->lifetime,
    .next = group->callbacks,
  };
  group->callbacks = callback;
  return make_function(callback);
}

void group_deliver(CallbackGroup *group, guint destroy_count, GArray *cleanups) {
  gboolean has_async = FALSE, has_endless = FALSE;
  for (Callback *callback = group->callbacks; callback; callback = callback->next) {
    has_endless |= callback->lifetime == LIFETIME_FOREVER || (callback->lifetime == LIFETIME_NOTIFIED && !destroy_count);
    if (callback->lifetime != LIFETIME_ASYNC) continue;
    has_async = callback->awaited = TRUE;
    group->references++;
    loop_hold(1);
  }
  /* A callback with no destroy function ends with the operation whose progress it follows, if there is one. */
  group->references += destroy_count + (has_endless && !has_async);
  group->cleanups = cleanups;
}

gpointer callback_for_virtual(const Signature *signature, napi_value function, GType interface, gsize offset) {
  static GPtrArray *virtuals;
  Callback *callback = g_new(Callback, 1);
  *callback =
    (Callback){.signature = signature, .kept = kept_strongly(function), .interface = interface, .offset = offset};
  table_add(&virtuals, callback);
  return make_function(callback);
}
