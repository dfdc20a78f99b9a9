/* Reading and writing properties, through their own C accessors where they have them, and constructing objects. */
#include <math.h>
#include <string.h>

#include "calls/call.h"
#include "calls/criticals.h"
#include "values/marshal.h"

typedef struct {
  GParamSpec *pspec;
  Slot instance, value;
  Range range;
  gpointer getter, setter;
  char *setter_name;
} Property;

static GPtrArray *properties;

#define RANGE_OF(Spec) \
  (Range) { TRUE, ((Spec *)pspec)->minimum, ((Spec *)pspec)->maximum }

static Range pspec_range(GParamSpec *pspec) {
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

static GParamSpec *find_pspec(GType gtype, const char *name) {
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
  GParamSpec *pspec = gtype_from_js("The type", argv[0], &gtype) ? find_pspec(gtype, name) : NULL;
  return pspec ? describe_pspec(pspec) : NULL;
}

JS_EXPORT(describeParamSpec, property_describe) {
  JS_ARGUMENTS(1);
  Slot slot = {type_for_gtype(G_TYPE_PARAM), "this", TRANSFER_NONE, FALSE};
  GParamSpec *pspec = slot.type ? instance_from_handle(&slot, argv[0]) : NULL;
  return pspec ? describe_pspec(pspec) : NULL;
}

/* A property can always be read: where C has no value yet, and complains, the one that it gives stands. */
static Arg call_getter(const Property *property, gpointer instance) {
  Guard guard;
  guard_enter(&guard, NULL, BLAME_NONE);
  Arg value = call_as_getter(property->getter, instance, property->value.type);
  guard_leave(&guard);
  return value;
}

static void read_gvalue(const Property *property, gpointer instance, GValue *value) {
  Guard guard;
  guard_enter(&guard, NULL, BLAME_NONE);
  g_object_get_property(instance, property->pspec->name, g_value_init(value, property->pspec->value_type));
  guard_leave(&guard);
}

static JS_FUNCTION(get_property) {
  napi_value handle;
  const Property *property;
  napi_get_cb_info(js, info, &(size_t){1}, &handle, NULL, (void **)&property);
  gpointer instance = instance_from_handle(&property->instance, handle);
  if (!instance) return NULL;
  if (property->getter) return to_js(&property->value, call_getter(property, instance), -1);
  if (!(property->pspec->flags & G_PARAM_READABLE))
    return js_throw(TYPE_ERROR, "%s is write-only", property->value.label), NULL;
  GValue value = G_VALUE_INIT;
  read_gvalue(property, instance, &value);
  napi_value result = to_js(&property->value, gvalue_get(&value), -1);
  g_value_unset(&value);
  return result;
}

static gboolean take_value(const Property *property, napi_value value, Arg *arg, Scope *scope) {
  const Slot *slot = &property->value;
  double number;
  if (property->range.applies && slot->type->kind >= KIND_INT8 && slot->type->kind <= KIND_UINT32 &&
      napi_get_value_double(js, value, &number) == napi_ok && !isnan(number)) {
    /* The property's own range says more than its C type's. */
    if (number > property->range.min - 1 && number < property->range.max + 1) {
      arg->i = (gint64)number;
      return range_check(&property->range, slot, value, *arg);
    }
    Slot as_double = {.type = &(Type){.kind = KIND_DOUBLE}, .label = slot->label};
    return range_check(&property->range, &as_double, value, (Arg){.d = number});
  }
  return to_c(slot, value, arg, scope, NULL) &&
         (!property->range.applies || range_check(&property->range, slot, value, *arg));
}

static gboolean fill_gvalue(const Property *property, napi_value value, Arg arg, GValue *target) {
  GType gtype = property->pspec->value_type;
  gboolean is_instance = property->value.type->kind == KIND_OBJECT || property->value.type->kind == KIND_FUNDAMENTAL;
  g_value_init(target, gtype);
  if (is_instance && arg.p && gtype != G_TYPE_POINTER && !G_TYPE_CHECK_INSTANCE_TYPE(arg.p, gtype))
    return js_refuse(TYPE_ERROR, property->value.label, value, "a %s", g_type_name(gtype));
  gvalue_set(target, arg);
  return !g_param_value_validate(property->pspec, target) || property->pspec->flags & G_PARAM_LAX_VALIDATION ||
         js_refuse(RANGE_ERROR, property->value.label, value, "a value that the property accepts");
}

/* Writing back what was read is no mistake, even where C would refuse that value. */
static gboolean already_holds(const Property *property, gpointer instance, Arg arg) {
  if (!(property->pspec->flags & G_PARAM_READABLE)) return FALSE;
  if (property->getter && property->value.type->kind == KIND_OBJECT) return call_getter(property, instance).p == arg.p;
  GValue value = G_VALUE_INIT;
  read_gvalue(property, instance, &value);
  Arg held = gvalue_get(&value);
  gboolean same = property->value.type->kind == KIND_STRING ? !g_strcmp0(held.p, arg.p) : held.u == arg.u;
  g_value_unset(&value);
  return same;
}

/* Whether a write that failed found the property as it left it. Asking before each write would cost too much. */
static gboolean changed_nothing(const Property *property, const Guard *guard, Arg arg) {
  g_autofree char *setter = g_strdelimit(g_strconcat("_set_", property->pspec->name, ": assertion '", NULL), "-", '_');
  if (guard->refused || strstr(guard->failure, setter)) return TRUE;
  /* An object that is not set up yet may trip over its own default. */
  return strstr(guard->failure, ": assertion '") && gvalue_get(g_param_spec_get_default_value(property->pspec)).u == arg.u;
}

static void write_property(const Property *property, gpointer instance, napi_value value, Arg arg) {
  if (property->value.type->kind == KIND_OBJECT && already_holds(property, instance, arg)) return;
  Guard guard;
  guard_enter(&guard, property->setter_name, BLAME_ALL);
  if (property->setter) {
    call_as_setter(property->setter, instance, property->value.type, arg);
  } else {
    GValue gvalue = G_VALUE_INIT;
    if (fill_gvalue(property, value, arg, &gvalue)) g_object_set_property(instance, property->pspec->name, &gvalue);
    g_value_unset(&gvalue);
  }
  guard_leave(&guard);
  if (!guard.failure) return;
  if (changed_nothing(property, &guard, arg) && already_holds(property, instance, arg)) g_free(guard.failure);
  else guard_throw(&guard, property->value.label);
}

static JS_FUNCTION(set_property) {
  napi_value argv[2];
  const Property *property;
  napi_get_cb_info(js, info, &(size_t){2}, argv, NULL, (void **)&property);
  gpointer instance = instance_from_handle(&property->instance, argv[0]);
  GParamFlags flags = property->pspec->flags;
  if (!instance) return NULL;
  if (!(flags & G_PARAM_WRITABLE)) return js_throw(TYPE_ERROR, "%s is read-only", property->value.label), NULL;
  if (flags & G_PARAM_CONSTRUCT_ONLY)
    return js_throw(TYPE_ERROR, "%s is read-only: it can be given to the constructor alone", property->value.label),
           NULL;
  if (type_is_pointer(property->value.type) && property->value.type->kind != KIND_ANY &&
      js_typeof(argv[1]) == napi_null && (!property->value.nullable || !property->setter) &&
      already_holds(property, instance, (Arg){0}))
    return NULL;
  Scope scope;
  Arg arg;
  scope_init(&scope, FALSE);
  if (take_value(property, argv[1], &arg, &scope)) write_property(property, instance, argv[1], arg);
  scope_close(&scope, FALSE);
  return NULL;
}

/* setQuietly(handle, value, handlerId): that one handler is not told. True if the property is known to hold the value.
 */
static JS_FUNCTION(set_quietly) {
  napi_value argv[3];
  const Property *property;
  napi_get_cb_info(js, info, &(size_t){3}, argv, NULL, (void **)&property);
  gpointer instance = instance_from_handle(&property->instance, argv[0]);
  if (!instance) return NULL;
  gulong handler = js_to_number(argv[2], 0);
  gboolean writable = (property->pspec->flags & (G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY)) == G_PARAM_WRITABLE;
  if (!writable || !property->getter || property->value.type->kind != KIND_STRING || js_typeof(argv[1]) != napi_string)
    return set_property(js, info);
  Scope scope;
  Arg arg;
  gboolean holds = FALSE;
  scope_init(&scope, FALSE);
  if (take_value(property, argv[1], &arg, &scope)) {
    g_signal_handler_block(instance, handler);
    write_property(property, instance, argv[1], arg);
    /* Another handler may have disconnected it meanwhile. */
    if (g_signal_handler_is_connected(instance, handler)) g_signal_handler_unblock(instance, handler);
    holds = !g_strcmp0(call_getter(property, instance).p, arg.p);
  }
  scope_close(&scope, FALSE);
  return holds ? js_boolean(TRUE) : NULL;
}

/* The value as the property would hold it, or with no argument its default. */
static JS_FUNCTION(normalise) {
  napi_value value, result = NULL;
  size_t argc = 1;
  const Property *property;
  napi_get_cb_info(js, info, &argc, &value, NULL, (void **)&property);
  if (!argc) return to_js(&property->value, gvalue_get(g_param_spec_get_default_value(property->pspec)), -1);
  Scope scope;
  Arg arg;
  scope_init(&scope, FALSE);
  if (take_value(property, value, &arg, &scope)) result = to_js(&property->value, arg, -1);
  scope_close(&scope, FALSE);
  return result;
}

static JS_FUNCTION(notify) {
  napi_value handle;
  const Property *property;
  napi_get_cb_info(js, info, &(size_t){1}, &handle, NULL, (void **)&property);
  gpointer instance = instance_from_handle(&property->instance, handle);
  if (!instance) return NULL;
  Guard guard;
  guard_enter(&guard, NULL, BLAME_ALL);
  g_object_notify_by_pspec(instance, property->pspec);
  guard_leave(&guard);
  if (guard.failure) guard_throw(&guard, property->value.label);
  return NULL;
}

JS_EXPORT(bindProperty, property_bind) {
  JS_ARGUMENTS(1);
  g_autofree char *name = js_get_string(argv[0], "name");
  Property property = {.pspec = find_pspec(gtype_read(argv[0], "owner"), name)};
  if (!property.pspec) return js_throw(TYPE_ERROR, "There is no property %s", name), NULL;
  if (!slot_read(&property.instance, js_get(argv[0], "instance")) ||
      !slot_read(&property.value, js_get(argv[0], "value")))
    return NULL;
  property.range = pspec_range(property.pspec);
  property.range.min = js_get_number(argv[0], "min", property.range.min);
  property.range.max = js_get_number(argv[0], "max", property.range.max);
  if (CAN_CALL_WITH_WORDS) {
    property.getter = symbol_read(argv[0], "getter");
    /* Without this flag it is g_object_set_property() that notifies. */
    if (property.pspec->flags & G_PARAM_EXPLICIT_NOTIFY) property.setter = symbol_read(argv[0], "setter");
  }
  if (property.setter) property.setter_name = js_get_string(js_get(argv[0], "setter"), "name");
  Property *kept = g_memdup2(&property, sizeof property);
  napi_value bound = js_new_object();
  js_set(bound, "id", table_add(&properties, kept));
  js_set(bound, "get", js_function(get_property, kept));
  js_set(bound, "set", js_function(set_property, kept));
  js_set(bound, "setQuietly", js_function(set_quietly, kept));
  js_set(bound, "normalise", js_function(normalise, kept));
  js_set(bound, "notify", js_function(notify, kept));
  return bound;
}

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
    const Property *property = table_get(properties, argv[1 + 2 * filled]);
    napi_value value = argv[2 + 2 * filled];
    Arg arg;
    if (!(ready = property && take_value(property, value, &arg, &scope))) break;
    names[filled] = property->pspec->name;
    values[filled] = (GValue)G_VALUE_INIT;
    ready = fill_gvalue(property, value, arg, &values[filled++]);
  }
  if (ready) {
    Guard guard;
    guard_enter(&guard, NULL, BLAME_ALL);
    guard_exclude_sources(&guard);
    guard.constructs = TRUE;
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
