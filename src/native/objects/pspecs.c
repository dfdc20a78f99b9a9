/* The GParamSpec of a property that a subclass declares. The runtime has checked the name, the range and the default.
 */
#include "objects/classes.h"
#include "values/marshal.h"

static gint64 read_int64(napi_value description, const char *key) {
  int64_t value = 0;
  bool lossless;
  napi_get_value_bigint_int64(js, js_get(description, key), &value, &lossless);
  return value;
}

GParamSpec *pspec_from_js(napi_value description) {
  g_autofree char *name = js_get_string(description, "name");
  g_autofree char *text = js_get_string(description, "default");
  GType gtype = gtype_read(description, "gtype");
  double min = js_get_number(description, "min", 0), max = js_get_number(description, "max", 0);
  double number = js_get_number(description, "default", 0);
  GParamFlags flags = G_PARAM_READABLE | G_PARAM_EXPLICIT_NOTIFY;
  if (!js_get_flag(description, "readOnly")) flags |= G_PARAM_WRITABLE;
  if (js_get_flag(description, "constructOnly")) flags |= G_PARAM_CONSTRUCT_ONLY;
  if (!name) return NULL;
  if (gtype == G_TYPE_GTYPE) return g_param_spec_gtype(name, NULL, NULL, G_TYPE_NONE, flags);
  switch (G_TYPE_FUNDAMENTAL(gtype)) {
  case G_TYPE_BOOLEAN: return g_param_spec_boolean(name, NULL, NULL, js_get_flag(description, "default"), flags);
  case G_TYPE_INT: return g_param_spec_int(name, NULL, NULL, min, max, number, flags);
  case G_TYPE_UINT: return g_param_spec_uint(name, NULL, NULL, min, max, number, flags);
  case G_TYPE_DOUBLE: return g_param_spec_double(name, NULL, NULL, min, max, number, flags);
  case G_TYPE_INT64:
    return g_param_spec_int64(name, NULL, NULL, read_int64(description, "min"), read_int64(description, "max"),
                              read_int64(description, "default"), flags);
  case G_TYPE_STRING: return g_param_spec_string(name, NULL, NULL, text, flags);
  case G_TYPE_ENUM: return g_param_spec_enum(name, NULL, NULL, gtype, number, flags);
  case G_TYPE_FLAGS: return g_param_spec_flags(name, NULL, NULL, gtype, (guint)(gint64)number, flags);
  case G_TYPE_BOXED: return g_param_spec_boxed(name, NULL, NULL, gtype, flags);
  case G_TYPE_VARIANT: return g_param_spec_variant(name, NULL, NULL, G_VARIANT_TYPE_ANY, NULL, flags);
  default: return g_type_is_a(gtype, G_TYPE_OBJECT) ? g_param_spec_object(name, NULL, NULL, gtype, flags) : NULL;
  }
}
