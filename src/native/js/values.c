/* Making and reading plain JavaScript values. */
#include "js/js.h"

#define MADE_BY(create, ...) \
  napi_value result = NULL; \
  create(js, ##__VA_ARGS__, &result); \
  return result

napi_value js_null(void) { MADE_BY(napi_get_null); }
napi_value js_undefined(void) { MADE_BY(napi_get_undefined); }
napi_value js_boolean(gboolean value) { MADE_BY(napi_get_boolean, value != FALSE); }
napi_value js_number(double value) { MADE_BY(napi_create_double, value); }
napi_value js_new_object(void) { MADE_BY(napi_create_object); }
napi_value js_new_array(void) { MADE_BY(napi_create_array); }
napi_value js_function(napi_callback callback, gpointer data) {
  MADE_BY(napi_create_function, NULL, 0, callback, data);
}
napi_value js_deref(napi_ref ref) { MADE_BY(napi_get_reference_value, ref); }
napi_value js_get(napi_value object, const char *key) { MADE_BY(napi_get_named_property, object, key); }
napi_value js_at(napi_value array, guint index) { MADE_BY(napi_get_element, array, index); }

napi_value js_string(const char *text) {
  if (!text) return js_null();
  MADE_BY(napi_create_string_utf8, text, NAPI_AUTO_LENGTH);
}

napi_valuetype js_typeof(napi_value value) {
  napi_valuetype type = napi_undefined;
  napi_typeof(js, value, &type);
  return type;
}

gboolean js_is_nullish(napi_value value) {
  napi_valuetype type = js_typeof(value);
  return type == napi_undefined || type == napi_null;
}

gboolean js_is_array(napi_value value) {
  bool is_array = false;
  napi_is_array(js, value, &is_array);
  return is_array;
}

napi_ref js_ref(napi_value value) {
  napi_ref ref = NULL;
  napi_create_reference(js, value, 1, &ref);
  return ref;
}

void js_unref(gpointer ref) { napi_delete_reference(js, ref); }

void js_set(napi_value object, const char *key, napi_value value) { napi_set_named_property(js, object, key, value); }

guint js_length(napi_value array) {
  uint32_t length = 0;
  if (js_is_array(array)) napi_get_array_length(js, array, &length);
  return length;
}

char *js_to_string(napi_value value) {
  size_t length;
  if (napi_get_value_string_utf8(js, value, NULL, 0, &length) != napi_ok) return NULL;
  char *text = g_malloc(length + 1);
  napi_get_value_string_utf8(js, value, text, length + 1, NULL);
  return text;
}

double js_to_number(napi_value value, double fallback) {
  napi_get_value_double(js, value, &fallback);
  return fallback;
}

char *js_get_string(napi_value object, const char *key) { return js_to_string(js_get(object, key)); }

double js_get_number(napi_value object, const char *key, double fallback) {
  return js_to_number(js_get(object, key), fallback);
}

gboolean js_get_flag(napi_value object, const char *key) {
  bool flag = false;
  napi_get_value_bool(js, js_get(object, key), &flag);
  return flag;
}

int js_get_choice(napi_value object, const char *key, const char *const *choices) {
  g_autofree char *text = js_get_string(object, key);
  for (int i = 0; text && choices[i]; i++)
    if (g_str_equal(text, choices[i])) return i;
  return 0;
}

napi_value table_add(GPtrArray **table, gpointer item) {
  if (!*table) *table = g_ptr_array_new();
  g_ptr_array_add(*table, item);
  return js_number((*table)->len - 1);
}

gpointer table_get(GPtrArray *table, napi_value index) {
  uint32_t position;
  if (napi_get_value_uint32(js, index, &position) == napi_ok && table && position < table->len)
    return table->pdata[position];
  js_throw(TYPE_ERROR, "Girder's addon got an id that it did not hand out");
  return NULL;
}
