/* Arrays, lists and hash tables from C to JavaScript. */
#include <string.h>

#include "values/marshal.h"

static napi_value bytes_to_js(gconstpointer bytes, gsize count) {
  napi_value buffer, array = NULL;
  gpointer memory;
  if (napi_create_arraybuffer(js, count, &memory, &buffer) != napi_ok) return NULL;
  if (count) memcpy(memory, bytes, count);
  napi_create_typedarray(js, napi_uint8_array, count, buffer, 0, &array);
  return array;
}

static gboolean append(napi_value array, guint index, napi_value item) {
  return item && napi_set_element(js, array, index, item) == napi_ok;
}

static napi_value unpack(const Type *type, char *items, gsize count, gboolean owns_items) {
  if (type->item->kind == KIND_UINT8) return bytes_to_js(items, count);
  Slot item = {type->item, NULL, owns_items && !type->inline_items ? TRANSFER_FULL : TRANSFER_NONE, FALSE};
  napi_value array = js_new_array();
  for (gsize i = 0, size = item_size(type); i < count; i++, items += size) {
    if (!append(array, i, to_js(&item, type->inline_items ? (Arg){.p = items} : arg_load(item.type, items), -1)))
      return NULL;
    if (owns_items && type->inline_items && item.type->gtype == G_TYPE_VALUE) g_value_unset((GValue *)items);
  }
  return array;
}

static gsize count_to_zero(const char *items, gsize size) {
  for (gsize count = 0;; count++, items += size) {
    gsize zeros = 0;
    while (zeros < size && !items[zeros]) zeros++;
    if (zeros == size) return count;
  }
}

static napi_value pointer_item_to_js(const Type *type, gpointer pointer, gboolean owned) {
  Slot item = {type, NULL, owned ? TRANSFER_FULL : TRANSFER_NONE, FALSE};
  if (!item_is_boxed(type)) return to_js(&item, arg_load(type, &pointer), -1);
  napi_value value = pointer ? scalar_to_js(type, arg_load(type, pointer)) : js_null();
  if (owned) g_free(pointer);
  return value;
}

/* A GList starts like a GSList. */
static napi_value list_to_js(const Type *type, GSList *list, gboolean owns_items) {
  napi_value array = js_new_array();
  for (guint i = 0; list; list = list->next)
    if (!append(array, i++, pointer_item_to_js(type->item, list->data, owns_items))) return NULL;
  return array;
}

static napi_value ptr_array_to_js(const Type *type, GPtrArray *items) {
  napi_value array = js_new_array();
  for (guint i = 0; i < items->len; i++)
    if (!append(array, i, pointer_item_to_js(type->item, items->pdata[i], FALSE))) return NULL;
  return array;
}

static napi_value hash_to_js(const Type *type, GHashTable *table) {
  napi_value object = js_new_object();
  GHashTableIter iterator;
  gpointer key, item;
  g_hash_table_iter_init(&iterator, table);
  while (g_hash_table_iter_next(&iterator, &key, &item)) {
    /* Defined, not assigned, so that a key named __proto__ is a key. */
    napi_property_descriptor entry = {.value = pointer_item_to_js(type->item, item, FALSE),
                                      .attributes = napi_default_jsproperty};
    if (!entry.value || napi_coerce_to_string(js, pointer_item_to_js(type->key, key, FALSE), &entry.name) != napi_ok)
      return NULL;
    napi_define_properties(js, object, 1, &entry);
  }
  return object;
}

napi_value container_to_js(const Slot *slot, gpointer container, gssize length) {
  const Type *type = slot->type;
  gboolean owned = slot->transfer != TRANSFER_NONE, owns_items = slot->transfer == TRANSFER_FULL;
  gboolean is_list = type->kind == KIND_LIST || type->kind == KIND_SLIST;
  if (!container && slot->nullable && !is_list) return js_null();
  if (!container && type->kind == KIND_HASH) return js_new_object();
  if (!container) return unpack(type, NULL, 0, FALSE);

  napi_value result;
  GDestroyNotify release;
  switch (type->kind) {
  case KIND_ARRAY:
    if (type->fixed_length >= 0) length = type->fixed_length;
    if (length < 0) length = type->zero_terminated ? count_to_zero(container, item_size(type)) : 0;
    result = unpack(type, container, length, owns_items);
    release = g_free;
    break;
  case KIND_GARRAY:
    result = unpack(type, ((GArray *)container)->data, ((GArray *)container)->len, owns_items);
    if (owns_items) g_array_set_clear_func(container, NULL);
    release = (GDestroyNotify)g_array_unref;
    break;
  case KIND_BYTE_ARRAY:
    result = bytes_to_js(((GByteArray *)container)->data, ((GByteArray *)container)->len);
    release = (GDestroyNotify)g_byte_array_unref;
    break;
  /* These two may be shared, and free their own items. */
  case KIND_PTR_ARRAY:
    result = ptr_array_to_js(type, container);
    release = (GDestroyNotify)g_ptr_array_unref;
    break;
  case KIND_HASH:
    result = hash_to_js(type, container);
    release = (GDestroyNotify)g_hash_table_unref;
    break;
  default:
    result = list_to_js(type, container, owns_items);
    release = type->kind == KIND_LIST ? (GDestroyNotify)g_list_free : (GDestroyNotify)g_slist_free;
  }
  if (owned) release(container);
  return result;
}
