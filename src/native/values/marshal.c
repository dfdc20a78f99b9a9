#include "values/marshal.h"

#include <string.h>

gpointer scope_add(Scope *scope, GDestroyNotify release, gpointer data, gboolean given) {
  Cleanup cleanup = {release, data, given};
  if (!scope->cleanups) scope->cleanups = g_array_new(FALSE, FALSE, sizeof cleanup);
  g_array_append_val(scope->cleanups, cleanup);
  return data;
}

void scope_keep(Scope *scope, napi_value value) {
  if (scope->lasting) scope_add(scope, js_unref, js_ref(value), FALSE);
}

void cleanups_run(GArray *cleanups, gboolean delivered) {
  if (!cleanups) return;
  for (guint i = cleanups->len; i-- > 0;) {
    Cleanup *cleanup = &g_array_index(cleanups, Cleanup, i);
    if (!(cleanup->given && delivered)) cleanup->release(cleanup->data);
  }
  g_array_unref(cleanups);
}

/* The longest UTF-8 character: a copy that leaves this much room was not cut short. */
#define MAX_CHARACTER_BYTES 4

gboolean string_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  gboolean given = slot->transfer == TRANSFER_FULL;
  size_t room = given || scope->lasting ? 0 : sizeof scope->scratch - scope->scratch_used, length = 0;
  char *text = room > MAX_CHARACTER_BYTES ? scope->scratch + scope->scratch_used : NULL;
  if (napi_get_value_string_utf8(js, value, text, room, &length) != napi_ok)
    return js_refuse(TYPE_ERROR, slot->label, value, slot->nullable ? "a string or null" : "a string");
  if (text && length + MAX_CHARACTER_BYTES < room) {
    scope->scratch_used += length + 1;
  } else {
    if (text) napi_get_value_string_utf8(js, value, NULL, 0, &length);
    text = scope_add(scope, g_free, g_malloc(length + 1), given);
    napi_get_value_string_utf8(js, value, text, length + 1, NULL);
  }
  if (memchr(text, 0, length)) return js_refuse(TYPE_ERROR, slot->label, value, "a string without a NUL character");
  arg->p = text;
  return TRUE;
}

GError *error_from_js(napi_value value) {
  napi_value parts = CALL_HOOK(HOOK_READ_ERROR, value);
  if (!parts || js_is_nullish(parts)) return NULL;
  g_autofree char *domain = js_get_string(parts, "domain");
  g_autofree char *message = js_get_string(parts, "message");
  if (!domain || !message) return NULL;
  return g_error_new_literal(g_quark_from_string(domain), js_get_number(parts, "code", 0), message);
}

napi_value error_to_js(const GError *error) {
  const char *domain = g_quark_to_string(error->domain);
  return CALL_HOOK(HOOK_MAKE_ERROR, js_string(domain ? domain : ""), js_number(error->code),
                   js_string(error->message ? error->message : ""));
}

/* Node-API refers to objects only, so the value lies in a one-element array. */
typedef struct {
  napi_ref holder;
} Any;

static void any_clear(gpointer any) { js_defer(js_unref, ((Any *)any)->holder); }
static void any_release(gpointer any) { g_atomic_rc_box_release_full(any, any_clear); }

GType any_get_type(void) {
  static GType gtype;
  if (!gtype) gtype = g_boxed_type_register_static("GirderAny", (g_atomic_rc_box_acquire), any_release);
  return gtype;
}

static gboolean any_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  napi_value holder = js_new_array();
  napi_set_element(js, holder, 0, value);
  Any *any = g_atomic_rc_box_new(Any);
  any->holder = js_ref(holder);
  arg->p = scope_add(scope, any_release, any, slot->transfer == TRANSFER_FULL);
  return TRUE;
}

static gboolean class_to_c(const Slot *slot, napi_value value, Arg *arg) {
  GType gtype;
  if (!gtype_from_js(slot->label, value, &gtype)) return FALSE;
  if (!G_TYPE_IS_CLASSED(gtype) || !g_type_is_a(gtype, slot->type->gtype))
    return js_refuse(TYPE_ERROR, slot->label, value, "%s or a subclass of it", slot->type->name);
  arg->p = g_type_class_peek(gtype);
  if (!arg->p) arg->p = g_type_class_ref(gtype);
  return TRUE;
}

gboolean to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope, gsize *length) {
  if (!value) return FALSE;
  if (!type_is_pointer(slot->type)) return scalar_to_c(slot, value, arg);
  if (slot->type->kind == KIND_ANY) return any_to_c(slot, value, arg, scope);
  arg->u = 0;
  if (length) *length = 0;
  if (slot->nullable && js_is_nullish(value)) return TRUE;
  switch (slot->type->kind) {
  case KIND_STRING: return string_to_c(slot, value, arg, scope);
  case KIND_CLASS: return class_to_c(slot, value, arg);
  case KIND_OBJECT:
  case KIND_FUNDAMENTAL: return instance_to_c(slot, value, arg, scope);
  case KIND_RECORD:
    if (slot->type->pack)
      value = js_call(NULL, js_deref(slot->type->pack), 2, (napi_value[]){value, js_string(slot->label)});
    return value && record_to_c(slot, value, arg, scope);
  case KIND_ERROR:
    if (!(arg->p = error_from_js(value))) return js_refuse(TYPE_ERROR, slot->label, value, "a GError");
    scope_add(scope, (GDestroyNotify)g_error_free, arg->p, slot->transfer == TRANSFER_FULL);
    return TRUE;
  case KIND_POINTER:
    if (slot->nullable) return js_refuse(TYPE_ERROR, slot->label, value, "null, since only C code can give it a value");
    G_GNUC_FALLTHROUGH;
  case KIND_CALLBACK: return js_throw(TYPE_ERROR, "%s is a C pointer, which JavaScript cannot give", slot->label);
  default: return container_to_c(slot, value, arg, scope, length);
  }
}

napi_value to_js(const Slot *slot, Arg arg, gssize length) {
  const Type *type = slot->type;
  if (!type_is_pointer(type)) return scalar_to_js(type, arg);
  if (type->kind >= KIND_ARRAY) return container_to_js(slot, arg.p, length);
  if (!arg.p) return js_null();
  gboolean owned = slot->transfer == TRANSFER_FULL;
  napi_value result;
  switch (type->kind) {
  case KIND_STRING:
    result = js_string(arg.p);
    if (owned) g_free(arg.p);
    return result;
  case KIND_ERROR:
    result = error_to_js(arg.p);
    if (owned) g_error_free(arg.p);
    return result;
  case KIND_ANY: return js_at(js_deref(((Any *)arg.p)->holder), 0);
  case KIND_OBJECT: return object_to_js(arg.p, slot->transfer);
  case KIND_FUNDAMENTAL: return fundamental_to_js(slot, arg.p);
  case KIND_RECORD: return record_to_js(type, arg.p, slot->transfer);
  default: return js_null();
  }
}
