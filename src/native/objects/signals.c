#include <string.h>

#include "objects/handles.h"
#include "objects/kept.h"
#include "objects/signals.h"
#include "values/marshal.h"

static gpointer emitter_of(napi_value handle, const char *label) {
  Slot slot = {type_for_gtype(G_TYPE_OBJECT), label, TRANSFER_NONE, FALSE};
  return slot.type ? instance_from_handle(&slot, handle) : NULL;
}

/* createClosure(function, ownerHandle?, key?) */
JS_EXPORT(createClosure, closure_create) {
  JS_ARGUMENTS(3);
  const Type *type = type_for_gtype(G_TYPE_CLOSURE);
  gpointer owner = NULL;
  if (!type || (!js_is_nullish(argv[1]) && !(owner = emitter_of(argv[1], "The owner of a closure")))) return NULL;
  if (js_typeof(argv[0]) != napi_function) return js_refuse(TYPE_ERROR, "A closure", argv[0], "a function"), NULL;
  Kept kept = owner ? kept_by(owner, argv[0], js_to_number(argv[2], 0)) : kept_strongly(argv[0]);
  return record_to_js(type, closure_new(kept, NULL), TRANSFER_FULL);
}

/* findSignal(gtype, detailedName) */
JS_EXPORT(findSignal, signal_find) {
  JS_ARGUMENTS(2);
  g_autofree char *name = js_to_string(argv[1]);
  GType gtype;
  guint id;
  GQuark detail;
  if (!gtype_from_js("The type", argv[0], &gtype) || !name || !G_TYPE_IS_OBJECT(gtype)) return NULL;
  g_type_class_ref(gtype);
  g_autofree char *bare_name = g_strndup(name, strcspn(name, ":"));
  if (!g_signal_is_valid_name(bare_name) || !g_signal_parse_name(name, gtype, &id, &detail, TRUE)) return NULL;
  GSignalQuery query;
  g_signal_query(id, &query);
  napi_value facts = js_new_object(), params = js_new_array();
  for (guint i = 0; i < query.n_params; i++)
    napi_set_element(js, params, i, gtype_to_js(query.param_types[i] & ~G_SIGNAL_TYPE_STATIC_SCOPE));
  js_set(facts, "id", js_number(id));
  js_set(facts, "detail", js_number(detail));
  js_set(facts, "name", js_string(query.signal_name));
  js_set(facts, "owner", gtype_to_js(query.itype));
  js_set(facts, "params", params);
  js_set(facts, "returns", gtype_to_js(query.return_type & ~G_SIGNAL_TYPE_STATIC_SCOPE));
  return facts;
}

/* connect(handle, signature, signal, detail, function, after): the wrapper keeps the function under the id. */
JS_EXPORT(connect, signal_connect) {
  JS_ARGUMENTS(6);
  const Signature *signature = signature_get(argv[1]);
  gpointer instance =
    signature && signature->instance.type ? instance_from_handle(&signature->instance, argv[0]) : NULL;
  bool after = false;
  if (!instance) return NULL;
  if (js_typeof(argv[4]) != napi_function)
    return js_refuse(TYPE_ERROR, signature->label, argv[4], "given a function"), NULL;
  napi_get_value_bool(js, argv[5], &after);
  GClosure *closure = closure_for_signal(kept_by(instance, argv[4], 0), signature);
  gulong id =
    g_signal_connect_closure_by_id(instance, js_to_number(argv[2], 0), js_to_number(argv[3], 0), closure, after);
  closure_kept(closure)->key = id;
  g_closure_unref(closure);
  return js_number(id);
}

/* disconnect(handle, id): whether it was connected. */
JS_EXPORT(disconnect, signal_disconnect) {
  JS_ARGUMENTS(2);
  Handle *handle = handle_at(js_to_number(argv[0], 0));
  double id = js_to_number(argv[1], 0);
  gboolean connected = handle && id >= 1 && id < 0x1p53 && g_signal_handler_is_connected(handle->instance, id);
  if (connected) g_signal_handler_disconnect(handle->instance, id);
  return js_boolean(connected);
}

void signal_emit(guint id, GQuark detail, gpointer instance, const Arg *params, GValue *result) {
  GSignalQuery query;
  g_signal_query(id, &query);
  GValue *values = memset(g_newa(GValue, query.n_params + 1), 0, (query.n_params + 1) * sizeof(GValue));
  /* Borrowed: a reference of its own would make node-gtk switch the wrapper from weak to strong and back. */
  values[0] = (GValue){G_OBJECT_TYPE(instance), {{.v_pointer = instance}}};
  for (guint i = 0; i < query.n_params; i++)
    gvalue_set(g_value_init(&values[i + 1], query.param_types[i] & ~G_SIGNAL_TYPE_STATIC_SCOPE), params[i]);
  GType returns = query.return_type & ~G_SIGNAL_TYPE_STATIC_SCOPE;
  g_signal_emitv(values, id, detail, returns == G_TYPE_NONE ? NULL : g_value_init(result, returns));
  for (guint i = 1; i <= query.n_params; i++) g_value_unset(&values[i]);
}
