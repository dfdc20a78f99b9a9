#include "lifetime/traits.h"
#include "lifetime/lifetime.h"
#include "values/types.h"

static napi_ref hooks;

JS_EXPORT(setLifetimeHooks, traits_set_hooks) {
  JS_ARGUMENTS(1);
  hooks = js_ref(argv[0]);
  return NULL;
}

napi_value traits_ask(const char *hook, size_t argc, const napi_value *argv) {
  return hooks ? js_call(NULL, js_get(js_deref(hooks), hook), argc, argv) : js_new_object();
}

static void read_work(Traits *traits, napi_value work) {
  napi_value signals = js_get(work, "signals");
  traits->can_work = TRUE;
  traits->work_getter = symbol_read(work, "first");
  traits->work_value = js_get_flag(work, "is");
  traits->work_signals = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint i = 0; i < js_length(signals); i++) {
    g_autofree char *name = js_to_string(js_at(signals, i));
    guint id = g_signal_lookup(name, traits->gtype);
    if (id) g_array_append_val(traits->work_signals, id);
  }
}

static void read_size(Traits *traits, napi_value size) {
  traits->size_getters[0] = symbol_read(size, "first");
  traits->size_getters[1] = symbol_read(size, "second");
  traits->size_is_wide = js_get_flag(size, "wide");
  traits->size_factor = traits->size_getters[0] ? js_get_number(size, "factor", 1) : 0;
}

static Traits *find_traits(GType gtype) {
  static GHashTable *known;
  if (!known) known = g_hash_table_new(NULL, NULL);
  Traits *traits = g_hash_table_lookup(known, GSIZE_TO_POINTER(gtype));
  if (traits) return traits;
  napi_value care = traits_ask("care", 1, &(napi_value){gtype_to_js(gtype)});
  if (!care) return NULL;
  traits = g_new0(Traits, 1);
  traits->gtype = gtype;
  traits->is_object = G_TYPE_IS_OBJECT(gtype);
  traits->awaits_count = js_get_flag(care, "awaitsCount");
  traits->is_scripted_model = js_get_flag(care, "isScriptedModel");
  traits->weight = js_get_number(care, "weight", 0);
  g_autofree char *key = js_get_string(care, "holdsItself");
  traits->holds_itself = g_quark_from_string(key);
  if (!js_is_nullish(js_get(care, "work"))) read_work(traits, js_get(care, "work"));
  if (!js_is_nullish(js_get(care, "size"))) read_size(traits, js_get(care, "size"));
  g_hash_table_insert(known, GSIZE_TO_POINTER(gtype), traits);
  return traits;
}

const Traits *lifetime_traits(GType gtype) { return find_traits(gtype); }

static gboolean lacks(napi_value row, const char *key) {
  return !js_is_nullish(js_get(row, key)) && !symbol_read(row, key);
}

/* These two give FALSE where the installed library lacks a function that the row names. */
static gboolean read_path(Path *path, napi_value steps) {
  static const char *const kinds[] = {"property", "getter", "id", "data", "has", "type", "result", NULL};
  *path = (Path){g_new0(Step, js_length(steps)), js_length(steps)};
  for (guint i = 0; i < path->length; i++) {
    napi_value step = js_at(steps, i);
    if (lacks(step, "symbol")) return FALSE;
    path->steps[i] = (Step){js_get_choice(step, "kind", kinds), symbol_read(step, "symbol"),
                            js_get_string(step, "name"), js_get_number(step, "value", 0), js_get_flag(step, "negated")};
  }
  return TRUE;
}

static gboolean read_edge(Edge *edge, napi_value row) {
  static const char *const kinds[] = {"value", "children", "items", "actions", "list",      "each",  "template",
                                      "pairs", "private",  "rows",  "heard",   "candidate", "claim", NULL};
  g_autofree char *key = js_get_string(row, "key");
  *edge = (Edge){
    .kind = js_get_choice(row, "kind", kinds),
    .owner = gtype_read(row, "owner"),
    .references = js_get_number(row, "references", 1),
    .is_part = js_get_flag(row, "part"),
    .functions = {symbol_read(row, "first"), symbol_read(row, "second")},
    .prepare = symbol_read(row, "prepare"),
    .if_pointed_to = js_get_flag(row, "ifPointedTo"),
    .key = g_quark_from_string(key),
  };
  return !lacks(row, "first") && !lacks(row, "second") && !lacks(row, "prepare") &&
         read_path(&edge->path, js_get(row, "path")) && read_path(&edge->given[0], js_at(js_get(row, "given"), 0)) &&
         read_path(&edge->given[1], js_at(js_get(row, "given"), 1)) && read_path(&edge->onward, js_get(row, "onward"));
}

const Traits *traits_for_counting(GType gtype) {
  Traits *traits = find_traits(gtype);
  if (!traits || traits->edges) return traits;
  napi_value rows = traits_ask("edges", 1, &(napi_value){gtype_to_js(gtype)});
  if (!rows) return NULL;
  traits->edges = g_array_new(FALSE, FALSE, sizeof(Edge));
  traits->claims = g_array_new(FALSE, FALSE, sizeof(Edge));
  for (guint i = 0; i < js_length(rows); i++) {
    Edge edge;
    if (read_edge(&edge, js_at(rows, i)))
      g_array_append_val(edge.kind >= EDGE_CANDIDATE ? traits->claims : traits->edges, edge);
  }
  return traits;
}

gboolean traits_is_at_work(const Traits *traits, GObject *object) {
  if (!traits->can_work) return FALSE;
  gboolean value = traits->work_value, is_heard = !traits->work_signals->len;
  if (traits->work_getter) value = traits->work_getter(object);
  for (guint i = 0; i < traits->work_signals->len; i++)
    is_heard |= g_signal_has_handler_pending(object, g_array_index(traits->work_signals, guint, i), 0, TRUE);
  return is_heard && !value == !traits->work_value;
}

guint traits_own_references(const Traits *traits, gpointer instance) {
  GSList **list = traits->holds_itself ? g_object_get_qdata(instance, traits->holds_itself) : NULL;
  return list ? g_slist_length(*list) : 0;
}
