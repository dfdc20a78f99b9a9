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
};

static void group_free(gpointer data) {
  CallbackGroup *group = data;
  for (Callback *callback = group->callbacks, *next; callback; callback = next) {
    next = callback->next;
    kept_release(&callback->kept);
    ffi_closure_free(callback->closure);
    g_free(callback);
  }
  cleanups_run(group->cleanups, TRUE);
  g_free(group);
}

/* It may come from any thread, or from inside one of the callbacks. */
void group_notify(gpointer group) {
  if (g_atomic_int_dec_and_test(&((CallbackGroup *)group)->references)) js_defer(group_free, group);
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

/* FALSE where there is no JavaScript to answer. */
static gboolean run_in_js(Callback *callback, void **c_args, Arg *result) {
  const Signature *signature = callback->signature;
  Arg params[MAX_PARAMS];
  Upcall upcall = {.signature = signature, .params = params, .function = js_deref(callback->kept.function)};
  if (signature->instance.type && !(upcall.receiver = handle_find_wrapper(*(gpointer *)*c_args++))) return FALSE;
  if (!upcall.function) return FALSE;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    params[i] =
      param->direction == DIRECTION_IN ? arg_load(param->slot.type, c_args[i]) : (Arg){.p = *(gpointer *)c_args[i]};
  }
  if (signature->throws) upcall.error = *(GError ***)c_args[signature->param_count];
  *result = upcall_run(&upcall);
  return TRUE;
}

static void on_called(ffi_cif *cif, void *result_memory, void **c_args, void *data) {
  Callback *callback = data;
  Arg result = {0};
  Entry entry;
  gboolean answered = FALSE;
  if (js_enter(&entry)) {
    if (callback->group) g_atomic_int_inc(&callback->group->references);
    answered = run_in_js(callback, c_args, &result);
    if (callback->awaited) {
      stop_awaiting(callback);
      group_notify(callback->group);
    }
    if (callback->group) group_notify(callback->group);
    js_leave(&entry);
  } else if (callback->group) {
    g_warning("%s was called on another thread, where JavaScript cannot run", callback->signature->label);
  }
  /* While an object is torn down its wrapper is gone, and the class that it extends answers. */
  gpointer inherited = !answered && callback->signature->instance.type
                         ? class_native_virtual(*(gpointer *)c_args[0], callback->interface, callback->offset)
                         : NULL;
  if (inherited) ffi_call(cif, FFI_FN(inherited), result_memory, c_args);
  else store_result(callback->signature, result_memory, result);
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
  gboolean has_async = FALSE, has_notified = FALSE, has_forever = FALSE;
  for (Callback *callback = group->callbacks; callback; callback = callback->next) {
    has_notified |= callback->lifetime == LIFETIME_NOTIFIED;
    has_forever |= callback->lifetime == LIFETIME_FOREVER;
    if (callback->lifetime != LIFETIME_ASYNC) continue;
    has_async = callback->awaited = TRUE;
    group->references++;
    loop_hold(1);
  }
  group->references += destroy_count + (has_forever || (has_notified && !destroy_count && !has_async));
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
