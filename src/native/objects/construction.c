/* Making an object with its properties. */
#include "calls/criticals.h"
#include "objects/properties.h"

static napi_value wrap_new_object(GObject *object) {
  /* A window sinks itself, and that reference is GTK's. */
  gboolean self_owned = G_IS_INITIALLY_UNOWNED(object) && !g_object_is_floating(object);
  return object_to_js(object, self_owned ? TRANSFER_NONE : TRANSFER_FULL);
}

/* The runtime has to take apart what was half made, so the error carries it, as `instance`. */
static void refuse_construction(Guard *guard, napi_value instance) {
  napi_value error;
  if (instance && napi_create_error(js, NULL, js_string(guard->failure), &error) == napi_ok) {
    js_set(error, "instance", instance);
    napi_throw(js, error);
  }
  g_free(guard->failure);
}

/* construct(gtype, propertyId, value, propertyId, value, ...) */
JS_EXPORT(construct, object_construct) {
  size_t argc = 0;
  napi_get_cb_info(js, info, &argc, NULL, NULL, NULL);
  napi_value *argv = g_newa(napi_value, ++argc), result = NULL;
  napi_get_cb_info(js, info, &argc, argv, NULL, NULL);
  GType gtype;
  if (!gtype_from_js("The class", argv[0], &gtype)) return NULL;
  if (!G_TYPE_IS_OBJECT(gtype) || G_TYPE_IS_ABSTRACT(gtype))
    return js_refuse(TYPE_ERROR, "The class", argv[0], "a concrete GObject"), NULL;

  guint count = argc / 2, filled = 0;
  const char **names = g_newa(const char *, count + 1);
  GValue *values = g_newa(GValue, count + 1);
  Scope scope;
  scope_init(&scope, FALSE);
  gboolean ready = TRUE;
  while (ready && filled < count) {
    const Property *property = property_get(argv[1 + 2 * filled]);
    napi_value value = argv[2 + 2 * filled];
    Arg arg;
    if (!(ready = property && property_take_value(property, value, &arg, &scope))) break;
    names[filled] = property->pspec->name;
    values[filled] = (GValue)G_VALUE_INIT;
    ready = property_fill_gvalue(property, value, arg, &values[filled++]);
  }
  if (ready) {
    Guard guard;
    guard_enter(&guard, NULL, BLAME_ALL);
    guard_exclude_sources(&guard);
    guard.constructs = gtype;
    GObject *object = g_object_new_with_properties(gtype, count, names, values);
    guard_leave(&guard);
    if (object) result = wrap_new_object(object);
    else js_throw(PLAIN_ERROR, "%s refused to be constructed", g_type_name(gtype));
    if (guard.failure) refuse_construction(&guard, g_steal_pointer(&result));
  }
  while (filled) g_value_unset(&values[--filled]);
  scope_close(&scope, FALSE);
  return result;
}
