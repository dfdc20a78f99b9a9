/* The common part of callbacks, virtual methods and signal handlers: C's arguments in, JavaScript's results out. */
#include <string.h>

#include "calls/call.h"
#include "calls/upcall.h"
#include "values/marshal.h"

static gboolean is_argument(const Param *param) {
  return param->role == ROLE_VALUE && (param->direction != DIRECTION_OUT || param->caller_allocates);
}

static gboolean is_result(const Param *param) {
  return param->role == ROLE_VALUE && param->direction != DIRECTION_IN && !param->caller_allocates;
}

static Arg incoming(const Param *param, Arg arg) {
  if (param->direction == DIRECTION_IN || param->caller_allocates) return arg;
  return arg.p ? arg_load(param->slot.type, arg.p) : (Arg){0};
}

/* Its user data is the next parameter of that role. */
static napi_value callback_to_js(const Upcall *upcall, int index) {
  const Param *params = upcall->signature->params;
  int data = index;
  while (data < upcall->signature->param_count && params[data].role != ROLE_CLOSURE) data++;
  if (!upcall->params[index].p) return js_null();
  return call_wrap(&params[index], upcall->params[index].p,
                   data < upcall->signature->param_count ? upcall->params[data].p : NULL);
}

static napi_value argument_to_js(const Upcall *upcall, int index) {
  const Param *params = upcall->signature->params, *param = &params[index];
  Slot slot = param->slot;
  Arg arg = incoming(param, upcall->params[index]);
  if (slot.type->kind == KIND_OBJECT && arg.p && slot.transfer == TRANSFER_NONE) return object_lend_to_js(arg.p);
  if (slot.type->kind == KIND_CALLBACK) return callback_to_js(upcall, index);
  if (param->caller_allocates) {
    slot.transfer = TRANSFER_NONE;
    /* The memory to fill holds anything, except that a GValue says which type is wanted. */
    if (arg.p && param->direction == DIRECTION_OUT && slot.type->gtype != G_TYPE_VALUE)
      memset(arg.p, 0, slot.type->size);
  }
  int length = slot.type->length_index;
  return to_js(&slot, arg, length < 0 ? -1 : incoming(&params[length], upcall->params[length]).i);
}

static void write_back(const Param *param, napi_value value, gpointer target) {
  Scope scope;
  Arg arg;
  scope_init(&scope, FALSE);
  Slot slot = {param->slot.type, param->slot.label, TRANSFER_NONE, FALSE};
  if (target && slot.type->kind == KIND_RECORD && record_to_c(&slot, value, &arg, &scope) && arg.p != target)
    record_assign(slot.type, target, arg.p);
}

gboolean upcall_watch(napi_value result) {
  bool is_promise = false;
  napi_is_promise(js, result, &is_promise);
  if (is_promise) CALL_HOOK(HOOK_WATCH_PROMISE, result);
  return is_promise;
}

static gboolean result_to_c(const Upcall *upcall, const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  gsize length = 0;
  if (!value) return FALSE;
  if (js_typeof(value) == napi_undefined) return TRUE;
  if (!to_c(slot, value, arg, scope, &length)) return FALSE;
  /* C expects a string that it does not own to last as long as the object. */
  if (slot->type->kind == KIND_STRING && slot->transfer == TRANSFER_NONE && !upcall->result_value)
    arg->p = (gpointer)g_intern_string(arg->p);
  int index = slot->type->length_index;
  const Param *count = index >= 0 ? &upcall->signature->params[index] : NULL;
  if (count && count->direction != DIRECTION_IN && upcall->params[index].p)
    arg_store(count->slot.type, upcall->params[index].p, (Arg){.u = length});
  return TRUE;
}

static void release_delivered(gpointer cleanups) { cleanups_run(cleanups, TRUE); }

static Arg take_results(const Upcall *upcall, napi_value returned) {
  const Signature *signature = upcall->signature;
  gboolean has_result = signature->result.type->kind != KIND_VOID && !signature->skips_result;
  int count = has_result, next = 0;
  for (int i = 0; i < signature->param_count; i++) count += is_result(&signature->params[i]);
  Arg result = {.i = signature->skips_result && signature->result.type->kind == KIND_BOOLEAN}, outs[MAX_PARAMS];
  if (upcall_watch(returned) || !count || js_typeof(returned) == napi_undefined) return result;
  if (count > 1 && !js_is_array(returned))
    return js_refuse(TYPE_ERROR, signature->result.label, returned, "an array of %d results", count), (Arg){0};

  Scope scope;
  scope_init(&scope, !upcall->result_value || count > has_result);
  gboolean converted = TRUE;
#define NEXT_RESULT (count == 1 ? returned : js_at(returned, next++))
  if (has_result) converted = result_to_c(upcall, &signature->result, NEXT_RESULT, &result, &scope);
  for (int i = 0; converted && i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (!is_result(param)) continue;
    outs[i] = incoming(param, upcall->params[i]);
    Slot slot = param->slot;
    if (!upcall->params[i].p) slot.transfer = TRANSFER_NONE;
    converted = result_to_c(upcall, &slot, NEXT_RESULT, &outs[i], &scope);
  }
  if (!converted) return scope_close(&scope, FALSE), (Arg){0};
  for (int i = 0; i < signature->param_count; i++)
    if (is_result(&signature->params[i]) && upcall->params[i].p)
      arg_store(signature->params[i].slot.type, upcall->params[i].p, outs[i]);
  if (upcall->result_value && has_result) gvalue_set(upcall->result_value, result);
  /* C reads what it only borrows after this returns. */
  if (scope.lasting && scope.cleanups) js_defer(release_delivered, scope.cleanups);
  else scope_close(&scope, TRUE);
  return result;
}

/* A thrown GError is the function's answer. Anything else is a fault as well, and stays to be reported. */
static void pass_exception(const Upcall *upcall) {
  napi_value exception = js_take_exception();
  if (!exception) return;
  GError *error = error_from_js(exception);
  if (!error) {
    error = g_error_new(G_IO_ERROR, G_IO_ERROR_FAILED, "%s threw an exception", upcall->signature->label);
    napi_throw(js, exception);
  }
  g_propagate_error(upcall->error, error);
}

Arg upcall_run(const Upcall *upcall) {
  const Signature *signature = upcall->signature;
  napi_value argv[MAX_PARAMS];
  argv[0] = NULL;
  size_t argc = 0;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (is_argument(param)) argv[argc++] = argument_to_js(upcall, i);
    else if (param->direction == DIRECTION_OUT && upcall->params[i].p)
      arg_store(param->slot.type, upcall->params[i].p, (Arg){0});
  }
  napi_value returned = js_call(upcall->receiver, upcall->function, argc, argv);
  for (int i = 0, position = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (returned && param->write_back) write_back(param, argv[position], upcall->params[i].p);
    if (is_argument(param) && param->slot.type->kind == KIND_CALLBACK && param->lifetime == LIFETIME_CALL)
      call_expire(argv[position]);
    position += is_argument(param);
  }
  Arg result = returned ? take_results(upcall, returned) : (Arg){0};
  if (signature->throws) pass_exception(upcall);
  return result;
}
