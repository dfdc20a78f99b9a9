/* Getters and setters of one number, boolean or enum. They have nothing to free, and so need no frame. */
#include "calls/call.h"
#include "calls/criticals.h"
#include "values/marshal.h"

static gboolean is_scalar_accessor(const Callable *callable) {
  const Signature *signature = callable->signature;
  const Param *param = signature->param_count == 1 ? signature->params : NULL;
  if (!CAN_CALL_WITH_WORDS || !callable->function || callable->probe || signature->throws || signature->skips_result ||
      !signature->instance.type || signature->instance.type->kind != KIND_OBJECT || signature->instance.transfer)
    return FALSE;
  if (signature->param_count == 0) return !type_is_pointer(signature->result.type);
  return param && signature->result.type->kind == KIND_VOID && !type_is_pointer(param->slot.type) &&
         param->direction == DIRECTION_IN && param->role == ROLE_VALUE && !param->has_default;
}

static JS_FUNCTION(call_scalar_getter) {
  napi_value handle;
  const Callable *callable;
  napi_get_cb_info(js, info, &(size_t){1}, &handle, NULL, (void **)&callable);
  const Signature *signature = callable->signature;
  gpointer instance = instance_from_handle(&signature->instance, handle);
  if (!instance) return NULL;
  Guard guard;
  guard_enter(&guard, callable->symbol, callable->blame);
  if (!callable->only_reads) guard_exclude_sources(&guard);
  Arg result = call_as_getter(callable->function, instance, signature->result.type);
  guard_leave(&guard);
  if (guard.failure) return guard_throw(&guard, signature->label), NULL;
  return scalar_to_js(signature->result.type, result);
}

static JS_FUNCTION(call_scalar_setter) {
  napi_value argv[2];
  const Callable *callable;
  napi_get_cb_info(js, info, &(size_t){2}, argv, NULL, (void **)&callable);
  const Signature *signature = callable->signature;
  const Param *param = signature->params;
  gpointer instance = instance_from_handle(&signature->instance, argv[0]);
  Arg arg;
  if (!instance || !scalar_to_c(&param->slot, argv[1], &arg) || !is_in_range(param, argv[1], arg)) return NULL;
  Guard guard;
  guard_enter(&guard, callable->symbol, callable->blame);
  if (!callable->only_sets) guard_exclude_sources(&guard);
  call_as_setter(callable->function, instance, param->slot.type, arg);
  guard_leave(&guard);
  if (guard.failure) guard_throw(&guard, signature->label);
  return NULL;
}

napi_callback scalar_call_for(const Callable *callable) {
  if (!is_scalar_accessor(callable)) return NULL;
  return callable->signature->param_count ? call_scalar_setter : call_scalar_getter;
}
