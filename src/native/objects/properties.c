/* Reading and writing properties, through their own C accessors where they have them. */
#include <math.h>
#include <string.h>

#include "calls/call.h"
#include "calls/criticals.h"
#include "objects/properties.h"

static GPtrArray *properties;

const Property *property_get(napi_value id) { return table_get(properties, id); }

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

gboolean property_take_value(const Property *property, napi_value value, Arg *arg, Scope *scope) {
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

gboolean property_fill_gvalue(const Property *property, napi_value value, Arg arg, GValue *target) {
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
  return strstr(guard->failure, ": assertion '") &&
         gvalue_get(g_param_spec_get_default_value(property->pspec)).u == arg.u;
}

static void write_property(const Property *property, gpointer instance, napi_value value, Arg arg) {
  if (property->value.type->kind == KIND_OBJECT && already_holds(property, instance, arg)) return;
  Guard guard;
  guard_enter(&guard, property->setter_name, BLAME_ALL);
  if (property->setter) {
    call_as_setter(property->setter, instance, property->value.type, arg);
  } else {
    GValue gvalue = G_VALUE_INIT;
    if (property_fill_gvalue(property, value, arg, &gvalue))
      g_object_set_property(instance, property->pspec->name, &gvalue);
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
  if (property_take_value(property, argv[1], &arg, &scope)) write_property(property, instance, argv[1], arg);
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
  if (property_take_value(property, argv[1], &arg, &scope)) {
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
  if (property_take_value(property, value, &arg, &scope)) result = to_js(&property->value, arg, -1);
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
  Property property = {.pspec = pspec_find(gtype_read(argv[0], "owner"), name)};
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
