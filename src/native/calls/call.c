#include <string.h>

#include "calls/call.h"
#include "calls/criticals.h"
#include "calls/upcall.h"
#include "objects/classes.h"
#include "objects/handles.h"
#include "objects/signals.h"
#include "values/marshal.h"

typedef struct {
  Callable *callable;
  const Signature *signature;
  /* The C arguments: the instance, the parameters, the GError. `params` points into it. */
  Arg args[MAX_PARAMS + 2], *params;
  /* What out parameters point to, in C's own widths. */
  Arg outs[MAX_PARAMS];
  guint32 lengths_set, destroys_set;
  CallbackGroup *group;
  Scope scope;
} Frame;

static gboolean set_length(Frame *frame, const Slot *array, gsize length) {
  int index = array->type->length_index;
  const Param *param = &frame->signature->params[index];
  Arg arg = {.u = length};
  if (arg_load(param->slot.type, &arg).u != length)
    return js_throw(RANGE_ERROR, "%s has too many elements", array->label);
  Arg *target = param->direction == DIRECTION_IN ? &frame->params[index] : &frame->outs[index];
  if (frame->lengths_set & 1u << index && target->u != length)
    return js_throw(RANGE_ERROR, "%s must be as long as the array before it", array->label);
  frame->lengths_set |= 1u << index;
  *target = arg;
  return TRUE;
}

static gboolean take_callback(Frame *frame, const Param *param, napi_value value, Arg *arg) {
  if (param->slot.nullable && js_is_nullish(value)) return TRUE;
  if (js_typeof(value) != napi_function) return js_refuse(TYPE_ERROR, param->slot.label, value, "a function");
  if (!frame->group) frame->group = group_new();
  gboolean owned = frame->callable->owns_callbacks && param->lifetime == LIFETIME_NOTIFIED;
  if (param->destroy_index >= 0) frame->destroys_set |= 1u << param->destroy_index;
  return (arg->p = group_add(frame->group, param, value, owned ? frame->args[0].p : NULL)) != NULL;
}

static gboolean take_value(Frame *frame, int index, napi_value value) {
  const Param *param = &frame->signature->params[index];
  const Slot *slot = &param->slot;
  if (slot->type->kind == KIND_CALLBACK) return take_callback(frame, param, value, &frame->params[index]);
  if (param->has_default && js_typeof(value) == napi_undefined) value = js_number(param->default_value);
  Arg arg;
  gsize length = 0;
  if (!to_c(slot, value, &arg, &frame->scope, &length)) return FALSE;
  if (!is_in_range(param, value, arg)) return FALSE;
  if (slot->type->length_index >= 0 && (arg.p || !(frame->lengths_set & 1u << slot->type->length_index)) &&
      !set_length(frame, slot, length))
    return FALSE;
  if (param->direction == DIRECTION_IN || param->caller_allocates) frame->params[index] = arg;
  else arg_store(slot->type, &frame->outs[index], arg);
  return TRUE;
}

static gboolean allocate_out(const Slot *slot, Arg *arg, Scope *scope) {
  const Type *type = slot->type;
  if (type->kind == KIND_RECORD && type->size) arg->p = scope_add(scope, g_free, g_malloc0(type->size), TRUE);
  else if (type->kind == KIND_ARRAY && type->fixed_length >= 0)
    arg->p = scope_add(scope, g_free, g_malloc0_n(type->fixed_length, item_size(type)), FALSE);
  else if (type->kind == KIND_GARRAY)
    arg->p = scope_add(scope, (GDestroyNotify)g_array_unref, g_array_new(TRUE, TRUE, item_size(type)), TRUE);
  else return js_throw(TYPE_ERROR, "%s has no known size", slot->label);
  return TRUE;
}

static gboolean string_lengths_fit(const Frame *frame) {
  for (int i = 0; i < frame->signature->param_count; i++) {
    const Param *param = &frame->signature->params[i];
    if (param->string_index < 0) continue;
    const char *text = frame->params[param->string_index].p;
    gint64 bytes = text ? strlen(text) : 0, length = frame->params[i].i;
    if (length < -1 || length > bytes)
      return js_throw(RANGE_ERROR, "%s must be at most the string's %" G_GINT64_FORMAT " bytes, got %" G_GINT64_FORMAT,
                      param->slot.label, bytes, length);
  }
  return TRUE;
}

static gboolean take_arguments(Frame *frame, const napi_value *argv) {
  const Signature *signature = frame->signature;
  for (int i = 0; i < signature->param_count; i++) {
    frame->outs[i].u = frame->params[i].u = 0;
    if (signature->params[i].direction != DIRECTION_IN) frame->params[i].p = &frame->outs[i];
    else if (signature->params[i].role == ROLE_CLOSURE) frame->params[i].p = frame->callable->user_data;
  }
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (param->direction == DIRECTION_OUT) {
      if (param->caller_allocates && !allocate_out(&param->slot, &frame->params[i], &frame->scope)) return FALSE;
    } else if (param->role == ROLE_VALUE && !take_value(frame, i, *argv++)) {
      return FALSE;
    }
  }
  return !signature->has_string_lengths || string_lengths_fit(frame);
}

static gboolean take_instance(Frame *frame, napi_value value) {
  const Slot *slot = &frame->signature->instance;
  if (slot->type->kind != KIND_OBJECT && slot->type->kind != KIND_FUNDAMENTAL)
    return to_c(slot, value, &frame->args[0], &frame->scope, NULL);
  gpointer instance = instance_from_handle(slot, value);
  frame->args[0].u = GPOINTER_TO_SIZE(instance);
  /* The usual case needs no more. */
  if (!instance || (slot->transfer == TRANSFER_NONE && !frame->scope.lasting)) return instance != NULL;
  return instance_to_c(slot, handle_find_wrapper(instance), &frame->args[0], &frame->scope);
}

static void deliver_callbacks(Frame *frame) {
  guint destroy_count = 0;
  for (int i = 0; i < frame->signature->param_count; i++) {
    if (frame->signature->params[i].role == ROLE_CLOSURE) frame->params[i].p = frame->group;
    if (frame->destroys_set & 1u << i) {
      frame->params[i].p = group_destroy_function(frame->group, frame->signature);
      destroy_count++;
    }
  }
  group_deliver(frame->group, destroy_count, frame->scope.lasting ? g_steal_pointer(&frame->scope.cleanups) : NULL);
}

static Arg invoke(Frame *frame, gpointer function) {
  const Signature *signature = frame->signature;
  Arg returned = {0};
  if (CAN_CALL_WITH_WORDS && signature->words_only) {
    returned.u = call_with_words(function, frame->args);
  } else {
    Arg narrowed[MAX_PARAMS + 2];
    void *pointers[MAX_PARAMS + 2];
    for (guint i = 0; i < signature->cif.nargs; i++) {
      narrowed[i] = frame->args[i];
      if (signature->cif.arg_types[i] == &ffi_type_float)
        memcpy(&narrowed[i], &(float){frame->args[i].d}, sizeof(float));
      pointers[i] = &narrowed[i];
    }
    ffi_call((ffi_cif *)&signature->cif, FFI_FN(function), &returned, pointers);
  }
  return arg_load(signature->result.type, &returned);
}

static gssize length_of(const Frame *frame, const Type *type) {
  if (type->length_index < 0) return -1;
  const Param *param = &frame->signature->params[type->length_index];
  if (param->direction == DIRECTION_IN) return frame->params[type->length_index].i;
  return arg_load(param->slot.type, &frame->outs[type->length_index]).i;
}

static napi_value out_to_js(const Frame *frame, int index) {
  const Param *param = &frame->signature->params[index];
  Slot slot = param->slot;
  if (!param->caller_allocates)
    return to_js(&slot, arg_load(slot.type, &frame->outs[index]), length_of(frame, slot.type));
  gboolean allocated = param->direction == DIRECTION_OUT;
  if (allocated && slot.type->kind == KIND_RECORD) return record_from_memory(slot.type, frame->params[index].p);
  if (!allocated || slot.type->kind != KIND_GARRAY) slot.transfer = TRANSFER_NONE;
  else if (slot.transfer == TRANSFER_NONE) slot.transfer = TRANSFER_CONTAINER;
  return to_js(&slot, frame->params[index], length_of(frame, slot.type));
}

static napi_value collect_results(const Frame *frame, Arg returned) {
  const Signature *signature = frame->signature;
  napi_value results[MAX_PARAMS + 1];
  int count = 0;
  if (signature->result.type->kind != KIND_VOID) {
    if (!(results[0] = to_js(&signature->result, returned, length_of(frame, signature->result.type)))) return NULL;
    count = !signature->skips_result;
  }
  for (int i = 0; count < signature->result_count; i++) {
    const Param *param = &signature->params[i];
    if (param->direction != DIRECTION_IN && param->role == ROLE_VALUE && !(results[count++] = out_to_js(frame, i)))
      return NULL;
  }
  if (count <= 1) return count ? results[0] : NULL;
  napi_value tuple;
  napi_create_array_with_length(js, count, &tuple);
  for (int i = 0; i < count; i++) napi_set_element(js, tuple, i, results[i]);
  return tuple;
}

static void discard_allocated_outs(const Frame *frame) {
  for (int i = 0; i < frame->signature->param_count; i++) {
    const Param *param = &frame->signature->params[i];
    if (!param->caller_allocates || param->direction != DIRECTION_OUT) continue;
    if (param->slot.type->kind == KIND_RECORD) g_free(frame->params[i].p);
    else if (param->slot.type->kind == KIND_GARRAY) g_array_unref(frame->params[i].p);
  }
}

/* A call that throws a critical from further in has still given its result away. */
static void discard_result(const Slot *slot, Arg returned) {
  if (slot->transfer != TRANSFER_FULL || !returned.p) return;
  if (slot->type->kind == KIND_STRING) g_free(returned.p);
  else if (slot->type->kind == KIND_OBJECT || slot->type->kind == KIND_RECORD) to_js(slot, returned, -1);
}

static napi_value emit(Frame *frame) {
  GValue value = G_VALUE_INIT;
  Guard guard;
  guard_enter(&guard, NULL, BLAME_ALL);
  guard_exclude_sources(&guard);
  signal_emit(frame->callable->signal, frame->callable->detail, frame->args[0].p, frame->params, &value);
  guard_leave(&guard);
  napi_value result = NULL;
  if (guard.failure) guard_throw(&guard, frame->signature->label);
  else result = collect_results(frame, G_VALUE_TYPE(&value) ? gvalue_get(&value) : (Arg){0});
  if (G_VALUE_TYPE(&value)) g_value_unset(&value);
  return result;
}

static napi_value run(Frame *frame) {
  Callable *callable = frame->callable;
  if (callable->signal) return emit(frame);
  gpointer function = callable->function;
  if (callable->is_callback && !function)
    return js_throw(PLAIN_ERROR, "%s can no longer be called", frame->signature->label), NULL;
  if (callable->once) callable->function = NULL;
  if (callable->is_virtual) function = class_native_virtual(frame->args[0].p, callable->interface, callable->offset);
  GError *error = NULL;
  frame->params[frame->signature->param_count].p = &error;
  Guard guard;
  guard_enter(&guard, callable->symbol, callable->blame);
  if (!callable->only_reads && !callable->only_sets) guard_exclude_sources(&guard);
  Arg returned = function ? invoke(frame, function) : (Arg){0};
  guard_leave(&guard);
  /* A getter that has out parameters says with its result that it has no value. */
  if (guard.failure && callable->only_reads && frame->signature->param_count && !returned.u &&
      frame->signature->result.type->kind == KIND_BOOLEAN)
    g_clear_pointer(&guard.failure, g_free);
  if (!error && !guard.failure) return collect_results(frame, returned);

  discard_allocated_outs(frame);
  if (guard.failure) {
    if (frame->group && guard.refused) group_refused(frame->group);
    discard_result(&frame->signature->result, returned);
    guard_throw(&guard, frame->signature->label);
  } else {
    napi_throw(js, error_to_js(error));
  }
  g_clear_error(&error);
  return NULL;
}

static JS_FUNCTION(call) {
  napi_value argv[MAX_PARAMS + 1];
  Frame frame;
  /* Most calls have few arguments, and Node-API pads every place that it is asked for. */
  size_t room = 3, argc = room;
  napi_get_cb_info(js, info, &argc, argv, NULL, (void **)&frame.callable);
  const Signature *signature = frame.signature = frame.callable->signature;
  gboolean has_instance = signature->instance.type != NULL;
  argc = signature->param_count + has_instance;
  if (argc > room) napi_get_cb_info(js, info, &argc, argv, NULL, NULL);

  memset(frame.args, 0, 6 * sizeof(Arg));
  frame.params = frame.args + has_instance;
  frame.lengths_set = frame.destroys_set = 0;
  frame.group = NULL;
  scope_init(&frame.scope, signature->is_async);
  gboolean ready = (!has_instance || take_instance(&frame, argv[0])) && take_arguments(&frame, argv + has_instance);
  if (ready && frame.callable->probe) ready = probe_passes(frame.callable->probe, signature, frame.args, argv);
  if (ready && frame.group) deliver_callbacks(&frame);
  napi_value result = ready ? run(&frame) : NULL;
  scope_close(&frame.scope, ready);
  if (frame.group) group_leave(frame.group);
  return result;
}

JS_EXPORT(bindCall, call_bind) {
  JS_ARGUMENTS(1);
  Callable callable = {
    .signature = signature_get(js_get(argv[0], "signature")),
    .function = symbol_read(argv[0], "symbol"),
    .owns_callbacks = js_get_flag(argv[0], "ownsCallbacks"),
    .blame = js_get_flag(argv[0], "logsFreely") ? BLAME_OWN : BLAME_ALL,
    .probe = probe_read(js_get(argv[0], "probe")),
    .only_reads = js_get_flag(argv[0], "onlyReads"),
    .only_sets = js_get_flag(argv[0], "onlySets"),
    .is_virtual = js_get_number(argv[0], "offset", -1) >= 0,
    .interface = gtype_read(argv[0], "interface"),
    .offset = MAX(0, js_get_number(argv[0], "offset", 0)),
    .signal = js_get_number(argv[0], "signal", 0),
    .detail = js_get_number(argv[0], "detail", 0),
  };
  if (!callable.signature) return NULL;
  if (callable.function) callable.symbol = js_get_string(js_get(argv[0], "symbol"), "name");
  else if (!callable.is_virtual && !callable.signal) return js_undefined();
  static GPtrArray *callables;
  Callable *kept = g_memdup2(&callable, sizeof callable);
  table_add(&callables, kept);
  napi_callback accessor = scalar_call_for(kept);
  return js_function(accessor ? accessor : call, kept);
}

static void free_callable(G_GNUC_UNUSED napi_env env, void *callable, G_GNUC_UNUSED void *hint) { g_free(callable); }

napi_value call_wrap(const Param *param, gpointer function, gpointer user_data) {
  Callable *callable = g_new(Callable, 1);
  *callable = (Callable){
    .signature = param->slot.type->signature,
    .function = function,
    .user_data = user_data,
    .is_callback = TRUE,
    .once = param->lifetime == LIFETIME_ASYNC,
  };
  napi_value wrapped = js_function(call, callable);
  napi_wrap(js, wrapped, callable, free_callable, NULL, NULL);
  return wrapped;
}

void call_expire(napi_value wrapped) {
  Callable *callable;
  napi_value exception = js_take_exception();
  if (js_typeof(wrapped) == napi_function && napi_unwrap(js, wrapped, (void **)&callable) == napi_ok)
    callable->function = NULL;
  if (exception) napi_throw(js, exception);
}
