/* A GType is an address, so a number from JavaScript is used only if GObject is known to have given it out. */
#include "values/types.h"

static GHashTable *known;

static void remember(GType gtype) {
  if (!known) known = g_hash_table_new(NULL, NULL);
  g_hash_table_add(known, GSIZE_TO_POINTER(gtype));
}

static void remember_family(GType gtype) {
  remember(gtype);
  g_autofree GType *children = g_type_children(gtype, NULL);
  for (GType *child = children; child && *child; child++) remember_family(*child);
}

static gboolean is_known(GType gtype) { return known && g_hash_table_contains(known, GSIZE_TO_POINTER(gtype)); }

static gboolean is_valid(GType gtype) {
  if (gtype == G_TYPE_INVALID || is_known(gtype)) return TRUE;
  for (GType root = G_TYPE_NONE; root <= G_TYPE_FUNDAMENTAL_MAX; root += G_TYPE_MAKE_FUNDAMENTAL(1))
    if (g_type_name(root)) remember_family(root);
  return is_known(gtype);
}

napi_value gtype_to_js(GType gtype) {
  napi_value result = NULL;
  remember(gtype);
  napi_create_bigint_uint64(js, gtype, &result);
  return result;
}

gboolean gtype_from_js(const char *label, napi_value value, GType *gtype) {
  napi_value number = js_typeof(value) == napi_bigint ? value : CALL_HOOK(HOOK_GTYPE_OF, value);
  uint64_t bits;
  bool lossless;
  if (!number) return FALSE;
  if (napi_get_value_bigint_uint64(js, number, &bits, &lossless) != napi_ok)
    return js_refuse(TYPE_ERROR, label, value, "a class or a GType");
  if (!lossless || !is_valid(bits)) return js_refuse(RANGE_ERROR, label, value, "a registered GType");
  *gtype = bits;
  return TRUE;
}

GType gtype_read(napi_value object, const char *key) {
  napi_value value = js_get(object, key);
  GType gtype = G_TYPE_INVALID;
  if (!js_is_nullish(value)) gtype_from_js(key, value, &gtype);
  return gtype;
}

JS_EXPORT(gtypeNamed, gtype_named) {
  JS_ARGUMENTS(1);
  g_autofree char *name = js_to_string(argv[0]);
  return gtype_to_js(name ? g_type_from_name(name) : G_TYPE_INVALID);
}

static napi_value gtypes_to_js(GType *list) {
  napi_value array = js_new_array();
  for (guint i = 0; list && list[i]; i++) napi_set_element(js, array, i, gtype_to_js(list[i]));
  g_free(list);
  return array;
}

static napi_value nicks_to_js(GType gtype) {
  napi_value nicks = js_new_object();
  gpointer klass = g_type_class_ref(gtype);
  if (G_TYPE_IS_ENUM(gtype))
    for (GEnumValue *item = G_ENUM_CLASS(klass)->values; item->value_name; item++)
      js_set(nicks, item->value_nick, js_number(item->value));
  else
    for (GFlagsValue *item = G_FLAGS_CLASS(klass)->values; item->value_name; item++)
      js_set(nicks, item->value_nick, js_number(item->value));
  return nicks;
}

JS_EXPORT(describeGType, gtype_describe) {
  JS_ARGUMENTS(1);
  GType gtype;
  if (!gtype_from_js("The type", argv[0], &gtype)) return NULL;
  if (!gtype) return js_refuse(RANGE_ERROR, "The type", argv[0], "a registered GType"), NULL;
  napi_value facts = js_new_object();
  js_set(facts, "name", js_string(g_type_name(gtype)));
  js_set(facts, "parent", gtype_to_js(g_type_parent(gtype)));
  js_set(facts, "fundamental", js_string(g_type_name(G_TYPE_FUNDAMENTAL(gtype))));
  js_set(facts, "abstract", js_boolean(G_TYPE_IS_ABSTRACT(gtype)));
  js_set(facts, "interfaces", gtypes_to_js(g_type_interfaces(gtype, NULL)));
  js_set(facts, "prerequisites",
         gtypes_to_js(G_TYPE_IS_INTERFACE(gtype) && gtype != G_TYPE_INTERFACE
                        ? g_type_interface_prerequisites(gtype, NULL)
                        : NULL));
  if (g_type_parent(gtype) && (G_TYPE_IS_ENUM(gtype) || G_TYPE_IS_FLAGS(gtype)))
    js_set(facts, "nicks", nicks_to_js(gtype));
#if GLIB_CHECK_VERSION(2, 70, 0)
  js_set(facts, "final", js_boolean(G_TYPE_IS_FINAL(gtype)));
#endif
  return facts;
}
