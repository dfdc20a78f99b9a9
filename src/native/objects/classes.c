/* GTypes whose behaviour is written in JavaScript. */
#include "calls/upcall.h"
#include "lifetime/lifetime.h"
#include "objects/classes.h"
#include "objects/handles.h"
#include "objects/widgets.h"
#include "values/marshal.h"

typedef struct {
  /* Owned until the class is initialised. An interface's properties are overridden by name. */
  GPtrArray *pspecs, *overridden;
  /* For a widget: how to let go of the children that it still has when it is disposed. */
  gboolean is_widget;
  WidgetTree tree;
} ClassData;

static G_DEFINE_QUARK(girder_class, class)

  static gboolean is_scripted(GType gtype) {
  return g_type_get_qdata(gtype, class_quark()) ||
         g_type_get_qdata(gtype, g_quark_from_static_string("gnode_js_dynamic_type"));
}

static GObjectClass *native_class(gpointer instance) {
  GType gtype = G_TYPE_FROM_INSTANCE(instance);
  while (is_scripted(gtype)) gtype = g_type_parent(gtype);
  return g_type_class_peek(gtype);
}

gpointer class_native_virtual(gpointer instance, GType interface, gsize offset) {
  gpointer table = native_class(instance);
  if (interface && !(table = g_type_interface_peek(table, interface))) table = g_type_default_interface_peek(interface);
  gpointer function = table ? G_STRUCT_MEMBER(gpointer, table, offset) : NULL;
  return function ? function : lifetime_stand_in(interface, offset);
}

typedef struct {
  Hook hook;
  GObject *object;
  GParamSpec *pspec;
  GValue *value;
} Request;

static gboolean answer_request(gpointer data, ThreadCall *thread_call) {
  const Request request = *(Request *)data;
  napi_value argv[3] = {handle_find_wrapper(request.object)};
  size_t argc = 1;
  if (!argv[0]) return FALSE;
  if (request.pspec) argv[argc++] = js_string(request.pspec->name);
  if (request.hook == HOOK_SET_PROPERTY) argv[argc++] = gvalue_to_js(request.value);
  napi_value result = thread_call_js(thread_call, NULL, js_hook(request.hook), argc, argv);
  if (result && request.hook == HOOK_GET_PROPERTY) gvalue_from_js(request.value, request.pspec->name, result);
  return TRUE;
}

static void ask_wrapper(Request request) { js_run(G_OBJECT_TYPE_NAME(request.object), answer_request, &request); }

static void tell_wrapper(Hook hook, GObject *object) { ask_wrapper((Request){.hook = hook, .object = object}); }

static void get_property(GObject *object, G_GNUC_UNUSED guint id, GValue *value, GParamSpec *pspec) {
  g_param_value_set_default(pspec, value);
  ask_wrapper((Request){HOOK_GET_PROPERTY, object, pspec, value});
}

static void set_property(GObject *object, G_GNUC_UNUSED guint id, const GValue *value, GParamSpec *pspec) {
  /* GObject gives a construct-only property its default when nobody else does. The wrapper knows the real one. */
  gboolean unset = pspec->flags & G_PARAM_CONSTRUCT_ONLY && g_param_value_defaults(pspec, (GValue *)value);
  if (!unset) ask_wrapper((Request){HOOK_SET_PROPERTY, object, pspec, (GValue *)value});
}

static void constructed(GObject *object) {
  native_class(object)->constructed(object);
  tell_wrapper(HOOK_CONSTRUCTED, object);
}

static const ClassData *class_data(GType gtype) {
  while (!g_type_get_qdata(gtype, class_quark())) gtype = g_type_parent(gtype);
  return g_type_get_qdata(gtype, class_quark());
}

static void dispose(GObject *object) {
  const ClassData *data = class_data(G_OBJECT_TYPE(object));
  GObjectClass *parent = native_class(object);
  tell_wrapper(HOOK_DISPOSE, object);
  /* A container in C lets go of its own children, and must find them as it left them. */
  gboolean has_own_children = g_str_equal(G_OBJECT_CLASS_NAME(parent), "GtkWidget");
  if (data->is_widget && has_own_children) widget_unparent_children(&data->tree, object);
  parent->dispose(object);
  if (data->is_widget) widget_unparent_children(&data->tree, object);
}

static void class_init(gpointer object_class, gpointer user_data) {
  GObjectClass *klass = object_class;
  ClassData *data = user_data;
  guint id = 0;
  klass->get_property = get_property;
  klass->set_property = set_property;
  klass->constructed = constructed;
  klass->dispose = dispose;
  for (guint i = 0; i < data->pspecs->len; i++) g_object_class_install_property(klass, ++id, data->pspecs->pdata[i]);
  for (guint i = 0; i < data->overridden->len; i++)
    g_object_class_override_property(klass, ++id, data->overridden->pdata[i]);
}

typedef struct {
  GTypeInstance *instance;
  GTypeClass *final_class;
} NewInstance;

static gboolean wrap_new_instance(gpointer data, ThreadCall *thread_call) {
  const NewInstance *made = data;
  /* GObject shows each ancestor its own class here, but the wrapper is made once, for the final one. */
  GTypeClass *level = made->instance->g_class;
  made->instance->g_class = made->final_class;
  napi_value wrapper = object_lend_to_js((GObject *)made->instance);
  made->instance->g_class = level;
  napi_value argv[] = {wrapper, gtype_to_js(level->g_type)};
  thread_call_js(thread_call, NULL, js_hook(HOOK_INIT_INSTANCE), 2, argv);
  return TRUE;
}

static void instance_init(GTypeInstance *instance, gpointer final_class) {
  js_run(G_OBJECT_CLASS_NAME(final_class), wrap_new_instance, &(NewInstance){instance, final_class});
}

static gboolean read_class_data(ClassData *data, napi_value description) {
  napi_value properties = js_get(description, "properties"), overridden = js_get(description, "overridden");
  data->pspecs = g_ptr_array_new_with_free_func((GDestroyNotify)g_param_spec_unref);
  data->overridden = g_ptr_array_new_with_free_func(g_free);
  data->is_widget = widget_tree_read(&data->tree, js_get(description, "widgetTree"));
  for (guint i = 0; i < js_length(overridden); i++)
    g_ptr_array_add(data->overridden, js_to_string(js_at(overridden, i)));
  for (guint i = 0; i < js_length(properties); i++) {
    GParamSpec *pspec = pspec_from_js(js_at(properties, i));
    if (!pspec) return js_throw(TYPE_ERROR, "GObject refused a property of the class");
    g_ptr_array_add(data->pspecs, g_param_spec_ref_sink(pspec));
  }
  return TRUE;
}

static void add_signal(GType gtype, napi_value description) {
  g_autofree char *name = js_get_string(description, "name");
  napi_value params = js_get(description, "params");
  guint count = js_length(params);
  g_autofree GType *param_types = g_new0(GType, count + 1);
  for (guint i = 0; i < count; i++)
    if (!gtype_from_js(name, js_at(params, i), &param_types[i])) return;
  g_signal_newv(name, gtype, G_SIGNAL_RUN_LAST, NULL, NULL, NULL, NULL, gtype_read(description, "returns"), count,
                param_types);
}

static GType register_type(const char *name, GType parent, ClassData *data) {
  GTypeQuery query = {0};
  if (G_TYPE_IS_OBJECT(parent)) g_type_query(parent, &query);
  if (!name || !query.type) return G_TYPE_INVALID;
  GTypeInfo type_info = {
    .class_size = query.class_size,
    .class_init = class_init,
    .class_data = data,
    .instance_size = query.instance_size,
    .instance_init = instance_init,
  };
  return g_type_register_static(parent, name, &type_info, 0);
}

JS_EXPORT(registerClass, class_register) {
  JS_ARGUMENTS(1);
  g_autofree char *name = js_get_string(argv[0], "name");
  napi_value interfaces = js_get(argv[0], "interfaces"), signals = js_get(argv[0], "signals");
  ClassData *data = g_new0(ClassData, 1);
  GType gtype =
    read_class_data(data, argv[0]) ? register_type(name, gtype_read(argv[0], "parent"), data) : G_TYPE_INVALID;
  if (gtype) {
    g_type_set_qdata(gtype, class_quark(), data);
    GType interface;
    for (guint i = 0; i < js_length(interfaces); i++)
      if (gtype_from_js(name, js_at(interfaces, i), &interface))
        g_type_add_interface_static(gtype, interface, &(GInterfaceInfo){0});
    g_type_class_ref(gtype);
    for (guint i = 0; i < js_length(signals); i++) add_signal(gtype, js_at(signals, i));
  }
  g_clear_pointer(&data->pspecs, g_ptr_array_unref);
  g_clear_pointer(&data->overridden, g_ptr_array_unref);
  if (gtype) return gtype_to_js(gtype);
  g_free(data);
  return js_throw(TYPE_ERROR, "GObject refused to register %s", name), NULL;
}

/* hasVirtual({ gtype, interface, offset }): whether a class that extends this one would inherit an implementation. */
JS_EXPORT(hasVirtual, class_has_virtual) {
  JS_ARGUMENTS(1);
  GType gtype = gtype_read(argv[0], "gtype"), interface = gtype_read(argv[0], "interface");
  gpointer table = G_TYPE_IS_OBJECT(gtype) ? g_type_class_ref(gtype) : NULL;
  if (table && interface && !(table = g_type_interface_peek(table, interface)))
    table = g_type_default_interface_ref(interface);
  return js_boolean(table && G_STRUCT_MEMBER(gpointer, table, (gsize)js_get_number(argv[0], "offset", 0)));
}

/* overrideVirtual({ gtype, interface, offset, signature }, function) */
JS_EXPORT(overrideVirtual, class_override) {
  JS_ARGUMENTS(2);
  GType gtype = gtype_read(argv[0], "gtype"), interface = gtype_read(argv[0], "interface");
  gsize offset = js_get_number(argv[0], "offset", 0);
  const Signature *signature = signature_get(js_get(argv[0], "signature"));
  if (!signature) return NULL;
  gpointer table = gtype && g_type_get_qdata(gtype, class_quark()) ? g_type_class_peek(gtype) : NULL;
  if (table && interface) table = g_type_interface_peek(table, interface);
  if (!table || !offset || !signature->instance.type || js_typeof(argv[1]) != napi_function)
    return js_throw(TYPE_ERROR, "%s cannot be overridden here", signature->label), NULL;
  gpointer function = callback_for_virtual(signature, argv[1], interface, offset);
  if (function) G_STRUCT_MEMBER(gpointer, table, offset) = function;
  return NULL;
}
