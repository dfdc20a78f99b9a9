/* GObjects, and the instances of other hierarchies such as GtkExpression. */
#include "host/v8.h"
#include "host/wrappers.h"
#include "lifetime/lifetime.h"
#include "objects/handles.h"
#include "values/marshal.h"

static gpointer checked_instance(const Slot *slot, Handle *handle, napi_value value) {
  if (handle && handle->checked == slot->type->gtype && handle->checked && !handle->disposed) return handle->instance;
  if (!handle || !G_TYPE_CHECK_INSTANCE_TYPE(handle->instance, slot->type->gtype)) {
    if (!value) value = handle ? js_deref(handle->wrapper) : js_undefined();
    js_refuse(TYPE_ERROR, slot->label, value, slot->nullable ? "a %s or null" : "a %s", slot->type->name);
    return NULL;
  }
  if (handle->disposed) return js_throw(PLAIN_ERROR, "%s has been disposed", slot->label), NULL;
  if (handle->untouched && lifetime_is_counting) return handle->instance;
  if (handle->untouched) lifetime_touch(handle);
  handle->checked = slot->type->gtype;
  return handle->instance;
}

gpointer instance_from_handle(const Slot *slot, napi_value handle) {
  uint32_t id = 0;
  if (G_UNLIKELY(lifetime_has_garbage)) lifetime_free_garbage();
  napi_get_value_uint32(js, handle, &id);
  return checked_instance(slot, handle_at(id), NULL);
}

gboolean instance_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  Handle *handle = handle_of(value);
  if (!handle && js_typeof(value) == napi_object) {
    /* It may be a wrapper that node-gtk made on its own. */
    if (!CALL_HOOK(HOOK_ADOPT, value)) return FALSE;
    handle = handle_of(value);
  }
  if (!(arg->p = checked_instance(slot, handle, value))) return FALSE;
  if (slot->transfer != TRANSFER_FULL) scope_keep(scope, value);
  else if (slot->type->kind == KIND_OBJECT) scope_add(scope, g_object_unref, g_object_ref(arg->p), TRUE);
  else scope_add(scope, slot->type->unref, slot->type->ref(arg->p), TRUE);
  return TRUE;
}

napi_value object_to_js(GObject *object, Transfer transfer) {
  napi_value wrapper = handle_find_wrapper(object);
  gboolean owned = transfer == TRANSFER_FULL;
  if (g_object_is_floating(object)) {
    g_object_ref_sink(object);
    owned = TRUE;
  }
  if (!wrapper) wrapper = lifetime_is_going(object) ? js_null() : host_wrap_object(object);
  if (owned) g_object_unref(object);
  return wrapper;
}

napi_value object_lend_to_js(GObject *object) {
  napi_value wrapper = handle_find_wrapper(object);
  if (wrapper) return wrapper;
  /* A handler is not called for an object that is being freed, as it is not called on one. */
  if (lifetime_is_going(object)) return NULL;
  /* node-gtk would take the floating reference. */
  gboolean floating = g_object_is_floating(object);
  if (floating) g_object_ref_sink(object);
  wrapper = host_wrap_object(object);
  if (floating) g_object_force_floating(object);
  return wrapper;
}

napi_value fundamental_to_js(const Slot *slot, gpointer instance) {
  const Type *type = slot->type;
  napi_value wrapper = handle_find_wrapper(instance);
  gboolean owned = slot->transfer == TRANSFER_FULL;
  /* A new GParamSpec floats, whatever its constructor says. Only its flags in qdata tell. */
  if (G_IS_PARAM_SPEC(instance) && g_datalist_get_flags(&((GParamSpec *)instance)->qdata) & 0x2) {
    g_param_spec_ref_sink(instance);
    owned = TRUE;
  }
  if (!wrapper) {
    wrapper = CALL_HOOK(HOOK_WRAP_FUNDAMENTAL, js_number(GPOINTER_TO_SIZE(instance)),
                        gtype_to_js(G_TYPE_FROM_INSTANCE(instance)), v8_external(instance));
    Handle *handle = wrapper ? handle_of(wrapper) : NULL;
    if (handle) {
      type->ref(instance);
      handle->unref = type->unref;
    }
  }
  if (owned) type->unref(instance);
  return wrapper;
}
