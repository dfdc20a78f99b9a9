#include "values/marshal.h"

Arg gvalue_get(const GValue *value) {
  switch (G_TYPE_FUNDAMENTAL(G_VALUE_TYPE(value))) {
  case G_TYPE_BOOLEAN:
  case G_TYPE_CHAR:
  case G_TYPE_INT: return (Arg){.i = value->data[0].v_int};
  case G_TYPE_UCHAR:
  case G_TYPE_UINT: return (Arg){.u = value->data[0].v_uint};
  case G_TYPE_LONG: return (Arg){.i = g_value_get_long(value)};
  case G_TYPE_ULONG: return (Arg){.u = g_value_get_ulong(value)};
  case G_TYPE_INT64: return (Arg){.i = g_value_get_int64(value)};
  case G_TYPE_UINT64: return (Arg){.u = g_value_get_uint64(value)};
  case G_TYPE_ENUM: return (Arg){.i = g_value_get_enum(value)};
  case G_TYPE_FLAGS: return (Arg){.u = g_value_get_flags(value)};
  case G_TYPE_FLOAT: return (Arg){.d = g_value_get_float(value)};
  case G_TYPE_DOUBLE: return (Arg){.d = g_value_get_double(value)};
  default: return (Arg){.u = GPOINTER_TO_SIZE(value->data[0].v_pointer)};
  }
}

void gvalue_set(GValue *value, Arg arg) {
  switch (G_TYPE_FUNDAMENTAL(G_VALUE_TYPE(value))) {
  case G_TYPE_BOOLEAN: g_value_set_boolean(value, arg.i != 0); break;
  case G_TYPE_CHAR: g_value_set_schar(value, arg.i); break;
  case G_TYPE_UCHAR: g_value_set_uchar(value, arg.u); break;
  case G_TYPE_INT: g_value_set_int(value, arg.i); break;
  case G_TYPE_UINT: g_value_set_uint(value, arg.u); break;
  case G_TYPE_LONG: g_value_set_long(value, arg.i); break;
  case G_TYPE_ULONG: g_value_set_ulong(value, arg.u); break;
  case G_TYPE_INT64: g_value_set_int64(value, arg.i); break;
  case G_TYPE_UINT64: g_value_set_uint64(value, arg.u); break;
  case G_TYPE_ENUM: g_value_set_enum(value, arg.i); break;
  case G_TYPE_FLAGS: g_value_set_flags(value, arg.u); break;
  case G_TYPE_FLOAT: g_value_set_float(value, arg.d); break;
  case G_TYPE_DOUBLE: g_value_set_double(value, arg.d); break;
  case G_TYPE_STRING: g_value_set_string(value, arg.p); break;
  case G_TYPE_POINTER: value->data[0].v_pointer = arg.p; break;
  case G_TYPE_BOXED: g_value_set_boxed(value, arg.p); break;
  case G_TYPE_VARIANT: g_value_set_variant(value, arg.p); break;
  default: g_value_set_instance(value, arg.p);
  }
}

napi_value gvalue_to_js(const GValue *value) {
  if (!G_VALUE_TYPE(value)) return js_null();
  Slot slot = {type_for_gtype(G_VALUE_TYPE(value)), NULL, TRANSFER_NONE, TRUE};
  Arg arg = gvalue_get(value);
  if (slot.type && slot.type->kind == KIND_OBJECT && arg.p) return object_lend_to_js(arg.p);
  return slot.type ? to_js(&slot, arg, -1) : NULL;
}

gboolean gvalue_from_js(GValue *target, const char *label, napi_value value) {
  Slot slot = {type_for_gtype(G_VALUE_TYPE(target)), label, TRANSFER_NONE, TRUE};
  Scope scope;
  Arg arg;
  scope_init(&scope, FALSE);
  gboolean converted = slot.type && to_c(&slot, value, &arg, &scope, NULL);
  if (converted) gvalue_set(target, arg);
  scope_close(&scope, FALSE);
  return converted;
}

static GValue *gvalue_of(napi_value wrapper, const char *label) {
  Slot slot = {type_for_gtype(G_TYPE_VALUE), label, TRANSFER_NONE, FALSE};
  Scope scope;
  Arg arg;
  scope_init(&scope, FALSE);
  return slot.type && record_to_c(&slot, wrapper, &arg, &scope) ? arg.p : NULL;
}

/* readValue(value, label): what a GObject.Value holds. */
JS_EXPORT(readValue, gvalue_read) {
  JS_ARGUMENTS(2);
  g_autofree char *label = js_to_string(argv[1]);
  const GValue *value = gvalue_of(argv[0], label);
  return value ? gvalue_to_js(value) : NULL;
}

/* writeValue(value, label, content): for a GObject.Value that has its type. */
JS_EXPORT(writeValue, gvalue_write) {
  JS_ARGUMENTS(3);
  g_autofree char *label = js_to_string(argv[1]);
  GValue *value = gvalue_of(argv[0], label);
  if (value && G_IS_VALUE(value)) gvalue_from_js(value, label, argv[2]);
  return NULL;
}

/* typeOfValue(value, label): the GType of a GObject.Value, which is 0 before its init(). */
JS_EXPORT(typeOfValue, gvalue_type) {
  JS_ARGUMENTS(2);
  g_autofree char *label = js_to_string(argv[1]);
  const GValue *value = gvalue_of(argv[0], label);
  return value ? gtype_to_js(G_VALUE_TYPE(value)) : NULL;
}
