/* Arrays, lists and hash tables from JavaScript to C. */
#include <string.h>

#include "values/marshal.h"

/* Arrays past this many elements are refused before any memory is taken. */
#define MAX_ITEMS (1u << 27)

static Slot item_slot(const Slot *slot, const Type *type, Scope *scope) {
  char *label = scope_add(scope, g_free, g_strconcat(slot->label, ": each element", NULL), FALSE);
  return (Slot){type, label, slot->transfer == TRANSFER_FULL ? TRANSFER_FULL : TRANSFER_NONE, FALSE};
}

static gboolean array_length(const Slot *slot, napi_value value, gsize *count) {
  if (!js_is_array(value))
    return js_refuse(TYPE_ERROR, slot->label, value,
                     slot->type->item->kind == KIND_UINT8 ? "a Uint8Array or an array of bytes" : "an array");
  *count = js_length(value);
  return *count <= MAX_ITEMS || js_throw(RANGE_ERROR, "%s has more than %u elements", slot->label, MAX_ITEMS);
}

static gboolean bytes_of(napi_value value, gpointer *bytes, gsize *count, Scope *scope) {
  bool is_typed = false;
  napi_typedarray_type element;
  if (napi_get_value_string_utf8(js, value, NULL, 0, count) == napi_ok) {
    *bytes = scope_add(scope, g_free, js_to_string(value), FALSE);
    return TRUE;
  }
  napi_is_typedarray(js, value, &is_typed);
  if (!is_typed) return FALSE;
  napi_get_typedarray_info(js, value, &element, count, bytes, NULL, NULL);
  if (element != napi_uint8_array && element != napi_uint8_clamped_array && element != napi_int8_array) return FALSE;
  if (!*bytes) *bytes = "";
  scope_keep(scope, value);
  return TRUE;
}

/* The elements end to end. They belong to the scope, or to a Uint8Array. */
static gboolean pack(const Slot *slot, napi_value value, Scope *scope, gpointer *items, gsize *count) {
  const Type *type = slot->type;
  gsize size = item_size(type);
  if (size == 1 && bytes_of(value, items, count, scope)) return TRUE;
  if (!array_length(slot, value, count)) return FALSE;
  Slot item = item_slot(slot, type->item, scope);
  if (type->inline_items) item.transfer = TRANSFER_NONE;
  char *memory = *items = scope_add(scope, g_free, g_malloc0_n(*count + 1, size), FALSE);
  for (gsize i = 0; i < *count; i++, memory += size) {
    Arg arg;
    if (!to_c(&item, js_at(value, i), &arg, scope, NULL)) return FALSE;
    if (!type->inline_items) arg_store(type->item, memory, arg);
    else if (slot->transfer == TRANSFER_FULL) record_assign(type->item, memory, arg.p);
    else memcpy(memory, arg.p, size);
  }
  return TRUE;
}

static gboolean array_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope, gsize *length) {
  const Type *type = slot->type;
  gboolean given = slot->transfer != TRANSFER_NONE;
  gsize count, size = item_size(type);
  gpointer items;
  if (!pack(slot, value, scope, &items, &count)) return FALSE;
  if (type->fixed_length >= 0 && count != (gsize)type->fixed_length)
    return js_throw(RANGE_ERROR, "%s must have %d elements, got %" G_GSIZE_FORMAT, slot->label, type->fixed_length,
                    count);
  if (length) *length = count;
  if (type->kind == KIND_BYTE_ARRAY) {
    arg->p = scope_add(scope, (GDestroyNotify)g_byte_array_unref, g_byte_array_append(g_byte_array_new(), items, count),
                       given);
  } else if (type->kind == KIND_GARRAY) {
    GArray *array = g_array_append_vals(g_array_sized_new(TRUE, TRUE, size, count), items, count);
    arg->p = scope_add(scope, (GDestroyNotify)g_array_unref, array, given);
  } else if (given || type->zero_terminated) {
    arg->p = scope_add(scope, g_free, memcpy(g_malloc0_n(count + 1, size), items, count * size), given);
  } else {
    arg->p = items;
  }
  return TRUE;
}

static gboolean pointer_item(const Slot *item, napi_value value, Scope *scope, gpointer *pointer) {
  Arg arg;
  if (!to_c(item, value, &arg, scope, NULL)) return FALSE;
  *pointer = arg.p;
  if (item_is_boxed(item->type))
    arg_store(item->type, *pointer = scope_add(scope, g_free, g_new(Arg, 1), item->transfer == TRANSFER_FULL), arg);
  return TRUE;
}

/* C may keep a reference to a hash table or a GPtrArray, so these own their items where a function can free them. */
static GDestroyNotify item_destroy(const Slot *container, const Type *type) {
  if (container->transfer == TRANSFER_CONTAINER) return NULL;
  if (type->kind == KIND_STRING || item_is_boxed(type)) return g_free;
  if (type->kind == KIND_OBJECT) return g_object_unref;
  return type->gtype == G_TYPE_VARIANT ? (GDestroyNotify)g_variant_unref : type->unref;
}

static gboolean owned_item(const Slot *item, GDestroyNotify destroy, napi_value value, Scope *scope,
                           gpointer *pointer) {
  if (!destroy) return pointer_item(item, value, scope, pointer);
  Scope own;
  scope_init(&own, FALSE);
  gboolean converted = pointer_item(&(Slot){item->type, item->label, TRANSFER_FULL, FALSE}, value, &own, pointer);
  scope_close(&own, converted);
  return converted;
}

static gboolean ptr_array_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  gsize count = 0;
  if (!array_length(slot, value, &count)) return FALSE;
  Slot item = item_slot(slot, slot->type->item, scope);
  GDestroyNotify destroy = item_destroy(slot, item.type);
  arg->p = scope_add(scope, (GDestroyNotify)g_ptr_array_unref, g_ptr_array_new_full(count, destroy),
                     slot->transfer != TRANSFER_NONE);
  for (gsize i = 0; i < count; i++) {
    gpointer pointer;
    if (!owned_item(&item, destroy, js_at(value, i), scope, &pointer)) return FALSE;
    g_ptr_array_add(arg->p, pointer);
  }
  return TRUE;
}

static gboolean list_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  gboolean doubly = slot->type->kind == KIND_LIST, converted = TRUE;
  gsize count = 0;
  if (!array_length(slot, value, &count)) return FALSE;
  Slot item = item_slot(slot, slot->type->item, scope);
  while (count-- > 0) {
    gpointer pointer;
    if (!(converted = pointer_item(&item, js_at(value, count), scope, &pointer))) break;
    arg->p = doubly ? (gpointer)g_list_prepend(arg->p, pointer) : (gpointer)g_slist_prepend(arg->p, pointer);
  }
  scope_add(scope, doubly ? (GDestroyNotify)g_list_free : (GDestroyNotify)g_slist_free, arg->p,
            slot->transfer != TRANSFER_NONE);
  return converted;
}

static gboolean hash_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  napi_value names;
  if (js_typeof(value) != napi_object || js_is_array(value))
    return js_refuse(TYPE_ERROR, slot->label, value, "a plain object");
  if (napi_get_all_property_names(js, value, napi_key_own_only, napi_key_enumerable | napi_key_skip_symbols,
                                  napi_key_numbers_to_strings, &names) != napi_ok)
    return FALSE;
  Slot key = item_slot(slot, slot->type->key, scope), item = item_slot(slot, slot->type->item, scope);
  GDestroyNotify destroy_key = item_destroy(slot, key.type), destroy_item = item_destroy(slot, item.type);
  gboolean textual = key.type->kind == KIND_STRING;
  GHashTable *table =
    g_hash_table_new_full(textual ? g_str_hash : NULL, textual ? g_str_equal : NULL, destroy_key, destroy_item);
  arg->p = scope_add(scope, (GDestroyNotify)g_hash_table_unref, table, slot->transfer != TRANSFER_NONE);
  for (guint i = 0, count = js_length(names); i < count; i++) {
    napi_value name = js_at(names, i), entry = NULL;
    gpointer key_pointer, item_pointer;
    napi_get_property(js, value, name, &entry);
    if (!textual) napi_coerce_to_number(js, name, &name);
    if (!owned_item(&key, destroy_key, name, scope, &key_pointer)) return FALSE;
    if (!owned_item(&item, destroy_item, entry, scope, &item_pointer)) {
      if (destroy_key) destroy_key(key_pointer);
      return FALSE;
    }
    g_hash_table_replace(table, key_pointer, item_pointer);
  }
  return TRUE;
}

gboolean container_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope, gsize *length) {
  switch (slot->type->kind) {
  case KIND_PTR_ARRAY: return ptr_array_to_c(slot, value, arg, scope);
  case KIND_LIST:
  case KIND_SLIST: return list_to_c(slot, value, arg, scope);
  case KIND_HASH: return hash_to_c(slot, value, arg, scope);
  default: return array_to_c(slot, value, arg, scope, length);
  }
}
