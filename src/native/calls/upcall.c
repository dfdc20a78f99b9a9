/* The common part of callbacks, virtual methods and signal handlers: C's arguments in, JavaScript's results out. */
#include <string.h>

#include "calls/call.h"
#include "calls/upcall.h"
#include "values/marshal.h"

static gboolean is_argument(const Param *param) {
  return param->role == ROLE_VALUE && (param->direction != DIRECTION_OUT || param->caller_allocates);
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

static gpointer record_of(const Param *param, napi_value value) {
  Scope scope;
  Arg arg;
  scope_init(&scope, FALSE);
  Slot slot = {.type = param->slot.type, .label = param->slot.label};
  return slot.type->kind == KIND_RECORD && record_to_c(&slot, value, &arg, &scope) ? arg.p : NULL;
}

/* A GIR does not tell a GValue to be filled from one to be read. So each goes back if its copy has been changed. */
static gboolean is_lent_value(const Param *param, Arg arg) {
  return param->slot.type->gtype == G_TYPE_VALUE && param->slot.type->kind == KIND_RECORD && !param->write_back &&
         param->direction == DIRECTION_IN && param->slot.transfer == TRANSFER_NONE && arg.p;
}

/* `before` is the copy as it was, bit by bit. What has been set twice may be back at its old address. */
static gboolean has_changed(const GValue *copy, const GValue *before, const GValue *original) {
  if (memcmp(copy, before, sizeof *copy)) return TRUE;
  return G_VALUE_HOLDS_STRING(copy) && G_VALUE_HOLDS_STRING(original) &&
         g_strcmp0(g_value_get_string(copy), g_value_get_string(original));
}

static void write_back(const Param *param, napi_value value, gpointer target, const GValue *before) {
  gpointer copy = target ? record_of(param, value) : NULL;
  if (copy && copy != target && (!before || has_changed(copy, before, target)))
    record_assign(param->slot.type, target, copy);
}

static gboolean is_promise(napi_value value) {
  bool result = false;
  napi_is_promise(js, value, &result);
  return result;
}

gboolean upcall_watch(napi_value result) {
  if (!is_promise(result)) return FALSE;
  CALL_HOOK(HOOK_WATCH_PROMISE, result);
  return TRUE;
}

gboolean upcall_watch_handler(const Signature *signature, napi_value result, napi_value receiver, napi_value first) {
  if (!is_promise(result)) return FALSE;
  CALL_HOOK(HOOK_WATCH_PROMISE, result, js_string(signature->label), receiver ? receiver : js_undefined(),
            first ? first : js_undefined());
  return TRUE;
}

/* A thrown GError is the function's answer. Anything else is a fault as well, and stays to be reported. */
static gboolean pass_exception(const Upcall *upcall) {
  napi_value exception = js_take_exception();
  if (!exception) return FALSE;
  GError *error = error_from_js(exception);
  if (!error) {
    error = g_error_new(G_IO_ERROR, G_IO_ERROR_FAILED, "%s threw an exception", upcall->signature->label);
    napi_throw(js, exception);
  }
  g_propagate_error(upcall->error, error);
  return TRUE;
}

gboolean upcall_run(const Upcall *upcall, Arg *result) {
  const Signature *signature = upcall->signature;
  napi_value argv[MAX_PARAMS];
  GValue lent[MAX_PARAMS];
  argv[0] = NULL;
  size_t argc = 0;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (is_argument(param)) {
      napi_value value = argv[argc++] = argument_to_js(upcall, i);
      const GValue *copy = value && is_lent_value(param, upcall->params[i]) ? record_of(param, value) : NULL;
      if (copy) lent[i] = *copy;
    } else if (param->direction == DIRECTION_OUT && upcall->params[i].p) {
      arg_store(param->slot.type, upcall->params[i].p, (Arg){0});
    }
  }
  napi_value returned = thread_call_js(upcall->thread_call, upcall->receiver, upcall->function, argc, argv);
  for (int i = 0, position = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (!is_argument(param)) continue;
    napi_value value = argv[position++];
    if (returned && param->write_back) write_back(param, value, upcall->params[i].p, NULL);
    else if (returned && is_lent_value(param, upcall->params[i])) write_back(param, value, upcall->params[i].p, &lent[i]);
    if (param->slot.type->kind == KIND_CALLBACK && param->lifetime == LIFETIME_CALL) call_expire(value);
  }
  if (!returned && thread_call_is_abandoned(upcall->thread_call)) return FALSE;

  gboolean is_pending = returned && upcall_watch_handler(signature, returned, upcall->receiver, argv[0]);
  gboolean has_results = signature->result_count || signature->skips_result;
  if (!has_results) *result = (Arg){0};
  else if (returned && !is_pending && js_typeof(returned) != napi_undefined)
    *result = upcall_take_results(upcall, returned);
  else if (!returned || !(signature->throws || signature->skips_result)) *result = upcall_safe_answer(signature);
  else *result = (Arg){.i = signature->skips_result && signature->result.type->kind == KIND_BOOLEAN};
  if (signature->throws && pass_exception(upcall)) *result = upcall_safe_answer(signature);
  return TRUE;
}
