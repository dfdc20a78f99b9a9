#include "values/types.h"

#include <string.h>

#include "values/marshal.h"

static GPtrArray *types;

static const char *const kind_names[] = {
  "void",      "boolean",    "int8",   "uint8",   "int16",       "uint16", "int32",    "uint32",  "int64",
  "uint64",    "float",      "double", "unichar", "gtype",       "enum",   "flags",    "pointer", "string",
  "error",     "any",        "class",  "object",  "fundamental", "record", "callback", "array",   "GArray",
  "GPtrArray", "GByteArray", "list",   "slist",   "hash",        NULL,
};

ffi_type *type_ffi(const Type *type) {
  switch (type->kind) {
  case KIND_VOID: return &ffi_type_void;
  case KIND_INT8: return &ffi_type_sint8;
  case KIND_UINT8: return &ffi_type_uint8;
  case KIND_INT16: return &ffi_type_sint16;
  case KIND_UINT16: return &ffi_type_uint16;
  case KIND_BOOLEAN:
  case KIND_ENUM:
  case KIND_INT32: return &ffi_type_sint32;
  case KIND_UNICHAR:
  case KIND_FLAGS:
  case KIND_UINT32: return &ffi_type_uint32;
  case KIND_INT64: return &ffi_type_sint64;
  case KIND_UINT64: return &ffi_type_uint64;
  case KIND_FLOAT: return &ffi_type_float;
  case KIND_DOUBLE: return &ffi_type_double;
  default: return &ffi_type_pointer;
  }
}

gsize type_size(const Type *type) { return type_ffi(type)->size; }

#define LOAD(field, c_type) \
  { \
    c_type value; \
    memcpy(&value, memory, sizeof value); \
    arg.field = value; \
    break; \
  }

Arg arg_load(const Type *type, gconstpointer memory) {
  Arg arg = {0};
  switch (type->kind) {
  case KIND_VOID: break;
  case KIND_INT8: LOAD(i, gint8)
  case KIND_UINT8: LOAD(i, guint8)
  case KIND_INT16: LOAD(i, gint16)
  case KIND_UINT16: LOAD(i, guint16)
  case KIND_BOOLEAN:
  case KIND_ENUM:
  case KIND_INT32: LOAD(i, gint32)
  case KIND_UNICHAR:
  case KIND_FLAGS:
  case KIND_UINT32: LOAD(i, guint32)
  case KIND_INT64:
  case KIND_UINT64: LOAD(i, gint64)
  case KIND_FLOAT: LOAD(d, float)
  case KIND_DOUBLE: LOAD(d, double)
  default: LOAD(p, gpointer)
  }
  return arg;
}

void arg_store(const Type *type, gpointer memory, Arg arg) {
  if (type->kind == KIND_FLOAT) memcpy(memory, &(float){(float)arg.d}, sizeof(float));
  else if (type->kind != KIND_VOID) memcpy(memory, &arg, type_size(type));
}

const Type *type_get(napi_value id) { return table_get(types, id); }

const Type *type_for_gtype(GType gtype) {
  static GHashTable *known;
  if (!known) known = g_hash_table_new(NULL, NULL);
  const Type *type = g_hash_table_lookup(known, GSIZE_TO_POINTER(gtype));
  if (type) return type;
  napi_value id = CALL_HOOK(HOOK_TYPE_FOR, gtype_to_js(gtype));
  if (id && (type = type_get(id))) g_hash_table_insert(known, GSIZE_TO_POINTER(gtype), (gpointer)type);
  return type;
}

static void read_members(Type *type, napi_value members) {
  type->member_count = js_length(members);
  type->members = g_new(gint64, type->member_count);
  for (guint i = 0; i < type->member_count; i++) {
    guint32 bits = (guint32)(gint64)js_to_number(js_at(members, i), 0);
    type->members[i] = (gint32)bits;
    type->mask |= bits;
  }
}

static gboolean read_parts(Type *type, napi_value description) {
  switch (type->kind) {
  case KIND_ENUM:
  case KIND_FLAGS: read_members(type, js_get(description, "members")); return TRUE;
  case KIND_ANY: type->gtype = any_get_type(); return TRUE;
  case KIND_FUNDAMENTAL:
    type->ref = symbol_read(description, "ref");
    type->unref = symbol_read(description, "unref");
    return (type->ref && type->unref) || js_throw(TYPE_ERROR, "%s has no way to count references", type->name);
  case KIND_RECORD:
    type->size = js_get_number(description, "size", 0);
    type->copied_size = js_get_number(description, "copiedSize", 0);
    type->wrap = js_ref(js_get(description, "wrap"));
    type->address = js_ref(js_get(description, "address"));
    if (js_typeof(js_get(description, "pack")) == napi_function) type->pack = js_ref(js_get(description, "pack"));
    return TRUE;
  case KIND_CALLBACK: return (type->signature = signature_get(js_get(description, "signature"))) != NULL;
  case KIND_HASH:
    if (!(type->key = type_get(js_get(description, "key")))) return FALSE;
    break;
  default: break;
  }
  if (type->kind < KIND_ARRAY) return TRUE;
  type->zero_terminated = js_get_flag(description, "zeroTerminated");
  type->inline_items = js_get_flag(description, "inline");
  if (!(type->item = type_get(js_get(description, "item")))) return FALSE;
  return !type->inline_items || type->item->size || js_throw(TYPE_ERROR, "The size of %s is unknown", type->item->name);
}

JS_EXPORT(defineType, type_define) {
  JS_ARGUMENTS(1);
  Type *type = g_new0(Type, 1);
  type->kind = js_get_choice(argv[0], "kind", kind_names);
  type->name = js_get_string(argv[0], "name");
  if (!type->name) type->name = g_strdup(kind_names[type->kind]);
  type->gtype = gtype_read(argv[0], "gtype");
  type->length_index = js_get_number(argv[0], "length", -1);
  type->fixed_length = js_get_number(argv[0], "fixed", -1);
  if (read_parts(type, argv[0])) return table_add(&types, type);
  g_free(type->name);
  g_free(type);
  return NULL;
}
