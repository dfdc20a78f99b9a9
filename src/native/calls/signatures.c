#include "values/types.h"

static GPtrArray *signatures;

static const char *const transfers[] = {"none", "container", "full", NULL};
static const char *const directions[] = {"in", "out", "inout", NULL};
static const char *const roles[] = {"value", "length", "closure", "destroy", "skip", NULL};
static const char *const lifetimes[] = {"call", "async", "notified", "forever", NULL};

const Signature *signature_get(napi_value id) { return table_get(signatures, id); }

gboolean slot_read(Slot *slot, napi_value description) {
  g_autofree char *label = js_get_string(description, "label");
  slot->label = g_intern_string(label ? label : "a value");
  slot->transfer = js_get_choice(description, "transfer", transfers);
  slot->nullable = js_get_flag(description, "nullable");
  return (slot->type = type_get(js_get(description, "type"))) != NULL;
}

static gboolean read_param(Param *param, napi_value description) {
  param->direction = js_get_choice(description, "direction", directions);
  param->role = js_get_choice(description, "role", roles);
  param->lifetime = js_get_choice(description, "scope", lifetimes);
  param->destroy_index = js_get_number(description, "destroy", -1);
  param->string_index = js_get_number(description, "lengthOf", -1);
  param->caller_allocates = js_get_flag(description, "callerAllocates");
  param->write_back = js_get_flag(description, "writeBack");
  param->has_default = js_typeof(js_get(description, "default")) == napi_number;
  param->default_value = js_get_number(description, "default", 0);
  param->range.applies = js_typeof(js_get(description, "min")) == napi_number;
  param->range.min = js_get_number(description, "min", 0);
  param->range.max = js_get_number(description, "max", 0);
  return slot_read(&param->slot, description);
}

static gboolean indexes_are_valid(const Signature *signature) {
  gboolean valid = signature->result.type->length_index < signature->param_count;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    valid &= param->slot.type->length_index < signature->param_count && param->destroy_index < signature->param_count;
    valid &= param->string_index < 0 || (param->string_index < signature->param_count &&
                                         signature->params[param->string_index].slot.type->kind == KIND_STRING);
  }
  return valid || js_throw(TYPE_ERROR, "%s refers to a parameter that it does not have", signature->label);
}

static gboolean is_word(const ffi_type *type) {
  return type != &ffi_type_float && type != &ffi_type_double && type->size <= sizeof(gpointer);
}

static gboolean prepare_ffi(Signature *signature) {
  ffi_type **arguments = g_new(ffi_type *, signature->param_count + 2);
  guint count = 0;
  if (signature->instance.type) arguments[count++] = &ffi_type_pointer;
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    arguments[count++] = param->direction == DIRECTION_IN ? type_ffi(param->slot.type) : &ffi_type_pointer;
  }
  if (signature->throws) arguments[count++] = &ffi_type_pointer;
  ffi_type *result = type_ffi(signature->result.type);
  signature->words_only = count <= 6 && is_word(result);
  for (guint i = 0; i < count; i++) signature->words_only &= is_word(arguments[i]);
  return ffi_prep_cif(&signature->cif, FFI_DEFAULT_ABI, count, result, arguments) == FFI_OK ||
         js_throw(TYPE_ERROR, "%s cannot be called on this machine", signature->label);
}

static gboolean read_signature(Signature *signature, napi_value description) {
  napi_value params = js_get(description, "params"), instance = js_get(description, "instance");
  signature->param_count = js_length(params);
  if (signature->param_count > MAX_PARAMS)
    return js_throw(RANGE_ERROR, "%s has more than %d parameters", signature->label, MAX_PARAMS);
  signature->params = g_new0(Param, signature->param_count);
  signature->throws = js_get_flag(description, "throws");
  signature->skips_result = js_get_flag(description, "skipsResult");
  if (!js_is_nullish(instance) && !slot_read(&signature->instance, instance)) return FALSE;
  if (!slot_read(&signature->result, js_get(description, "result"))) return FALSE;
  signature->result_count = signature->result.type->kind != KIND_VOID && !signature->skips_result;
  for (int i = 0; i < signature->param_count; i++) {
    Param *param = &signature->params[i];
    if (!read_param(param, js_at(params, i))) return FALSE;
    if (param->role != ROLE_VALUE) continue;
    signature->is_async |= param->lifetime == LIFETIME_ASYNC;
    signature->has_string_lengths |= param->string_index >= 0;
    signature->result_count += param->direction != DIRECTION_IN;
  }
  return indexes_are_valid(signature) && prepare_ffi(signature);
}

JS_EXPORT(defineSignature, signature_define) {
  JS_ARGUMENTS(1);
  Signature *signature = g_new0(Signature, 1);
  signature->label = js_get_string(argv[0], "label");
  if (read_signature(signature, argv[0])) return table_add(&signatures, signature);
  g_free(signature->label);
  g_free(signature->params);
  g_free(signature);
  return NULL;
}
