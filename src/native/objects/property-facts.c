/* What GObject knows of a property. */
#include "objects/properties.h"

#define RANGE_OF(Spec) \
  (Range) { TRUE, ((Spec *)pspec)->minimum, ((Spec *)pspec)->maximum }

Range pspec_range(GParamSpec *pspec) {
  if (G_IS_PARAM_SPEC_INT(pspec)) return RANGE_OF(GParamSpecInt);
  if (G_IS_PARAM_SPEC_UINT(pspec)) return RANGE_OF(GParamSpecUInt);
  if (G_IS_PARAM_SPEC_DOUBLE(pspec)) return RANGE_OF(GParamSpecDouble);
  if (G_IS_PARAM_SPEC_FLOAT(pspec)) return RANGE_OF(GParamSpecFloat);
  if (G_IS_PARAM_SPEC_INT64(pspec)) return RANGE_OF(GParamSpecInt64);
  if (G_IS_PARAM_SPEC_UINT64(pspec)) return RANGE_OF(GParamSpecUInt64);
  if (G_IS_PARAM_SPEC_LONG(pspec)) return RANGE_OF(GParamSpecLong);
  if (G_IS_PARAM_SPEC_ULONG(pspec)) return RANGE_OF(GParamSpecULong);
  if (G_IS_PARAM_SPEC_CHAR(pspec)) return RANGE_OF(GParamSpecChar);
  if (G_IS_PARAM_SPEC_UCHAR(pspec)) return RANGE_OF(GParamSpecUChar);
  return (Range){0};
}

GParamSpec *pspec_find(GType gtype, const char *name) {
  if (!name) return NULL;
  if (G_TYPE_IS_INTERFACE(gtype)) return g_object_interface_find_property(g_type_default_interface_ref(gtype), name);
  return G_TYPE_IS_OBJECT(gtype) ? g_object_class_find_property(g_type_class_ref(gtype), name) : NULL;
}

static napi_value describe_pspec(GParamSpec *pspec) {
  napi_value facts = js_new_object();
  js_set(facts, "flags", js_number(pspec->flags));
  Range range = pspec_range(pspec);
  js_set(facts, "name", js_string(pspec->name));
  js_set(facts, "owner", gtype_to_js(pspec->owner_type));
  js_set(facts, "valueType", gtype_to_js(pspec->value_type));
  js_set(facts, "readable", js_boolean(pspec->flags & G_PARAM_READABLE));
  js_set(facts, "writable", js_boolean(pspec->flags & G_PARAM_WRITABLE));
  js_set(facts, "constructOnly", js_boolean(pspec->flags & G_PARAM_CONSTRUCT_ONLY));
  if (range.applies) {
    js_set(facts, "min", js_number(range.min));
    js_set(facts, "max", js_number(range.max));
  }
  return facts;
}

/* findProperty(gtype, name) */
JS_EXPORT(findProperty, property_find) {
  JS_ARGUMENTS(2);
  g_autofree char *name = js_to_string(argv[1]);
  GType gtype;
  GParamSpec *pspec = gtype_from_js("The type", argv[0], &gtype) ? pspec_find(gtype, name) : NULL;
  return pspec ? describe_pspec(pspec) : NULL;
}

JS_EXPORT(describeParamSpec, property_describe) {
  JS_ARGUMENTS(1);
  Slot slot = {type_for_gtype(G_TYPE_PARAM), "this", TRANSFER_NONE, FALSE};
  GParamSpec *pspec = slot.type ? instance_from_handle(&slot, argv[0]) : NULL;
  return pspec ? describe_pspec(pspec) : NULL;
}
