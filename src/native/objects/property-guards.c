/* Checks the writes that C itself makes to a property, as a binding does, by standing before a class's set_property. */
#include "calls/criticals.h"
#include "objects/handles.h"
#include "values/marshal.h"

typedef struct {
  void (*original)(GObject *object, guint id, const GValue *value, GParamSpec *pspec);
} Interception;

typedef struct {
  GType gtype;
  GParamSpec *pspec;
  napi_ref check;
} PropertyGuard;

static GArray *guards;

/* The message of the first check that refuses the value. */
static char *find_fault(GObject *object, const GValue *value, GParamSpec *pspec) {
  char *fault = NULL;
  for (guint i = 0; !fault && i < guards->len; i++) {
    const PropertyGuard *guard = &g_array_index(guards, PropertyGuard, i);
    Entry entry;
    if (guard->pspec != pspec || !G_TYPE_CHECK_INSTANCE_TYPE(object, guard->gtype) || !js_enter(&entry)) continue;
    napi_value argv[] = {object_lend_to_js(object), gvalue_to_js(value)};
    napi_value message = js_call(NULL, js_deref(guard->check), 2, argv);
    if (message) fault = js_to_string(message);
    js_leave(&entry);
  }
  return fault;
}

/* `new` has checked its values, and its object must not get a wrapper yet. */
static gboolean is_being_made(GObject *object) {
  const Guard *guard = js_is_reachable() ? current_guard : NULL;
  return guard && guard->constructs == G_OBJECT_TYPE(object) && guard->js_depth == js_depth &&
         !handle_find_wrapper(object);
}

static void set_property(G_GNUC_UNUSED ffi_cif *cif, G_GNUC_UNUSED void *result, void **args, void *interception) {
  GObject *object = *(GObject **)args[0];
  const GValue *value = *(GValue **)args[2];
  GParamSpec *pspec = *(GParamSpec **)args[3];
  g_autofree char *fault = is_being_made(object) ? NULL : find_fault(object, value, pspec);
  /* As a critical it is thrown by the call that set the write off, if there is one. */
  if (fault) g_log("Girder", G_LOG_LEVEL_CRITICAL, "%s", fault);
  else ((Interception *)interception)->original(object, *(guint *)args[1], value, pspec);
}

static void intercept(GType gtype) {
  static ffi_type *params[] = {&ffi_type_pointer, &ffi_type_uint, &ffi_type_pointer, &ffi_type_pointer};
  static ffi_cif cif;
  GQuark mark = g_quark_from_static_string("girder-interception");
  GObjectClass *class = g_type_class_ref(gtype);
  if (!class->set_property || g_type_get_qdata(gtype, mark)) return;
  if (!cif.nargs) ffi_prep_cif(&cif, FFI_DEFAULT_ABI, G_N_ELEMENTS(params), &ffi_type_void, params);
  gpointer code;
  ffi_closure *closure = ffi_closure_alloc(sizeof *closure, &code);
  Interception *interception = g_memdup2(&(Interception){class->set_property}, sizeof *interception);
  g_type_set_qdata(gtype, mark, interception);
  if (closure && ffi_prep_closure_loc(closure, &cif, set_property, interception, code) == FFI_OK)
    class->set_property = code;
}

/* guardProperty(gtype, name, check) */
JS_EXPORT(guardProperty, property_guard) {
  JS_ARGUMENTS(3);
  GType gtype;
  g_autofree char *name = js_to_string(argv[1]);
  if (!gtype_from_js("The class", argv[0], &gtype) || !name || !G_TYPE_IS_OBJECT(gtype)) return NULL;
  GParamSpec *pspec = g_object_class_find_property(g_type_class_ref(gtype), name);
  if (!pspec) return NULL;
  if (!guards) guards = g_array_new(FALSE, FALSE, sizeof(PropertyGuard));
  PropertyGuard guard = {gtype, pspec, js_ref(argv[2])};
  g_array_append_val(guards, guard);
  /* Any class from here up to its owner may have overridden it. */
  for (; gtype && g_type_is_a(gtype, pspec->owner_type); gtype = g_type_parent(gtype)) intercept(gtype);
  return NULL;
}
