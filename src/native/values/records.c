/* Structs and unions. node-gtk's wrapper owns the memory, and the runtime's functions on the Type reach it. */
#include <string.h>

#include "host/v8.h"
#include "lifetime/lifetime.h"
#include "objects/kept.h"
#include "objects/signals.h"
#include "values/marshal.h"

typedef struct {
  GType gtype;
  gpointer record;
} Boxed;

static void boxed_release(gpointer data) {
  Boxed *boxed = data;
  g_boxed_free(boxed->gtype, boxed->record);
}

static gpointer copy_for_c(const Type *type, gpointer record, Scope *scope) {
  if (type->gtype == G_TYPE_VARIANT)
    return scope_add(scope, (GDestroyNotify)g_variant_unref, g_variant_ref(record), TRUE);
  if (G_TYPE_IS_BOXED(type->gtype)) {
    Boxed *boxed = scope_add(scope, g_free, g_new(Boxed, 1), FALSE);
    *boxed = (Boxed){type->gtype, g_boxed_copy(type->gtype, record)};
    scope_add(scope, boxed_release, boxed, TRUE);
    return boxed->record;
  }
  return type->size ? scope_add(scope, g_free, g_memdup2(record, type->size), TRUE) : record;
}

gboolean record_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  const Type *type = slot->type;
  if (type->gtype == G_TYPE_CLOSURE && js_typeof(value) == napi_function) {
    GClosure *closure = closure_new(kept_strongly(value), NULL);
    arg->p = scope_add(scope, (GDestroyNotify)g_closure_unref, closure, slot->transfer == TRANSFER_FULL);
    return TRUE;
  }
  napi_value address = js_call(NULL, js_deref(type->address), 1, &value);
  if (!address) return FALSE;
  arg->p = GSIZE_TO_POINTER((gsize)js_to_number(address, 0));
  if (!arg->p) return js_refuse(TYPE_ERROR, slot->label, value, slot->nullable ? "a %s or null" : "a %s", type->name);
  if (slot->transfer == TRANSFER_FULL) arg->p = copy_for_c(type, arg->p, scope);
  else scope_keep(scope, value);
  return TRUE;
}

/* The wrapper takes over a boxed value or a variant, copies a plain struct, and borrows an opaque one. */
static napi_value wrap(const Type *type, gpointer record) {
  napi_value wrapper =
    js_call(NULL, js_deref(type->wrap), 2, (napi_value[]){v8_external(record), js_number(GPOINTER_TO_SIZE(record))});
  /* A struct whose size is known has no other. */
  if (wrapper && type->gtype && !type->size) lifetime_weigh_record(wrapper, type->gtype, record);
  return wrapper;
}

napi_value record_to_js(const Type *type, gpointer record, Transfer transfer) {
  gboolean owned = transfer == TRANSFER_FULL;
  if (type->gtype == G_TYPE_VARIANT) return wrap(type, owned ? g_variant_take_ref(record) : g_variant_ref_sink(record));
  if (type->gtype == G_TYPE_CLOSURE && ((GClosure *)record)->floating) {
    g_closure_sink(g_closure_ref(record));
    owned = TRUE;
  }
  if (G_TYPE_IS_BOXED(type->gtype)) return wrap(type, owned ? record : g_boxed_copy(type->gtype, record));
  gpointer padded = type->copied_size > type->size ? memcpy(g_malloc0(type->copied_size), record, type->size) : NULL;
  napi_value wrapper = wrap(type, padded ? padded : record);
  g_free(padded);
  if (owned && type->size) g_free(record);
  return wrapper;
}

napi_value record_from_memory(const Type *type, gpointer memory) {
  if (!G_TYPE_IS_BOXED(type->gtype)) return record_to_js(type, memory, TRANSFER_FULL);
  /* Only the type's own copy function knows the allocator that its free function expects. */
  gpointer copy = g_boxed_copy(type->gtype, memory);
  if (type->gtype == G_TYPE_VALUE && G_IS_VALUE(memory)) g_value_unset(memory);
  if (copy != memory) g_free(memory);
  return copy ? wrap(type, copy) : js_null();
}

void record_assign(const Type *type, gpointer target, gconstpointer source) {
  if (type->gtype != G_TYPE_VALUE) {
    memmove(target, source, type->size);
  } else if (G_IS_VALUE(source)) {
    if (!G_VALUE_TYPE(target)) g_value_init(target, G_VALUE_TYPE(source));
    g_value_transform(source, target);
  }
}

JS_EXPORT(newRecord, record_new) {
  JS_ARGUMENTS(1);
  const Type *type = type_get(argv[0]);
  if (!type) return NULL;
  if (type->kind != KIND_RECORD || !type->size)
    return js_throw(TYPE_ERROR, "The size of %s is unknown", type->name), NULL;
  return record_from_memory(type, g_malloc0(type->size));
}

typedef struct {
  Slot owner, value;
  gsize offset;
  gboolean is_inline;
} Field;

static char *field_address(napi_callback_info info, const Field **field, napi_value *value, Scope *scope) {
  napi_value self;
  Arg record;
  napi_get_cb_info(js, info, &(size_t){1}, value, &self, (void **)field);
  scope_init(scope, FALSE);
  return record_to_c(&(*field)->owner, self, &record, scope) ? (char *)record.p + (*field)->offset : NULL;
}

static JS_FUNCTION(field_get) {
  const Field *field;
  napi_value length, result = NULL;
  Scope scope;
  char *memory = field_address(info, &field, &length, &scope);
  if (memory)
    result = to_js(&field->value, field->is_inline ? (Arg){.p = memory} : arg_load(field->value.type, memory),
                   js_to_number(length, -1));
  scope_close(&scope, FALSE);
  return result;
}

static JS_FUNCTION(field_locate) {
  const Field *field;
  napi_value unused;
  Scope scope;
  char *memory = field_address(info, &field, &unused, &scope);
  scope_close(&scope, FALSE);
  return memory ? js_number(GPOINTER_TO_SIZE(memory)) : NULL;
}

static JS_FUNCTION(field_set) {
  const Field *field;
  napi_value value;
  Scope scope;
  Arg arg;
  char *memory = field_address(info, &field, &value, &scope);
  if (memory && to_c(&field->value, value, &arg, &scope, NULL)) {
    if (field->is_inline) record_assign(field->value.type, memory, arg.p);
    else arg_store(field->value.type, memory, arg);
  }
  scope_close(&scope, FALSE);
  return NULL;
}

JS_EXPORT(bindField, record_bind_field) {
  JS_ARGUMENTS(1);
  Field field = {.offset = js_get_number(argv[0], "offset", 0), .is_inline = js_get_flag(argv[0], "inline")};
  if (!slot_read(&field.owner, js_get(argv[0], "owner")) || !slot_read(&field.value, js_get(argv[0], "value")))
    return NULL;
  const Type *type = field.value.type;
  /* A struct that is only ever borrowed has no size here. */
  gsize room = field.owner.type->size;
  if (room && field.offset + (field.is_inline ? type->size : type_size(type)) > room)
    return js_throw(RANGE_ERROR, "%s lies outside its struct", field.value.label), NULL;
  static GPtrArray *fields;
  Field *kept = g_memdup2(&field, sizeof field);
  table_add(&fields, kept);
  napi_value accessors = js_new_object();
  js_set(accessors, "get", js_function(field_get, kept));
  if (field.is_inline) js_set(accessors, "address", js_function(field_locate, kept));
  /* Nothing says who would own a pointer that is stored in a field. */
  if (!type_is_pointer(type) || (field.is_inline && type->kind == KIND_RECORD))
    js_set(accessors, "set", js_function(field_set, kept));
  return accessors;
}
