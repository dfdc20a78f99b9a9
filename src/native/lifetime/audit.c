/* Sets the rows against real reference counts, for the tests and for finding out why a tree stays. */
#include "host/toggle.h"
#include "lifetime/edges.h"
#include "objects/handles.h"

typedef struct {
  GPtrArray *instances;
  /* By instance: the references that rows explain, and the names of their owners. */
  GHashTable *explained, *owners;
  gpointer owner;
} Audit;

static void on_edge(gpointer instance, guint references, G_GNUC_UNUSED gboolean is_part, gpointer data) {
  Audit *audit = data;
  const char *owners = g_hash_table_lookup(audit->owners, instance);
  if (!owners) g_ptr_array_add(audit->instances, instance);
  guint explained = GPOINTER_TO_UINT(g_hash_table_lookup(audit->explained, instance));
  g_hash_table_insert(audit->explained, instance, GUINT_TO_POINTER(explained + references));
  const char *name = audit->owner ? G_OBJECT_TYPE_NAME(audit->owner) : NULL;
  g_hash_table_insert(audit->owners, instance,
                      owners ? g_strjoin(" ", owners, name, NULL) : g_strdup(name ? name : ""));
}

/* audit(wrapper): for it and all that it owns, `{ type, wrapper?, references, explained, owners }`. The references
 * leave out the wrapper's own. */
JS_EXPORT(audit, audit_references) {
  JS_ARGUMENTS(1);
  const Handle *top = handle_of(argv[0]);
  if (!top || top->disposed) return js_refuse(TYPE_ERROR, "The subject of an audit", argv[0], "an object"), NULL;
  g_autoptr(GPtrArray) instances = g_ptr_array_new();
  g_autoptr(GHashTable) explained = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) owners = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  g_autoptr(GHashTable) claims = claims_new();
  Audit audit = {instances, explained, owners, NULL};
  on_edge(top->instance, 0, FALSE, &audit);
  for (guint32 id = 1; id < handle_limit(); id++) {
    const Handle *handle = handle_at(id);
    if (handle && !handle->disposed && js_deref(handle->wrapper) && traits_for_counting(handle->traits->gtype))
      claims_add(claims, id);
  }
  for (guint i = 0; i < instances->len; i++) {
    const Traits *traits = traits_for_counting(G_TYPE_FROM_INSTANCE(audit.owner = instances->pdata[i]));
    if (!traits) return NULL;
    edges_visit(audit.owner, traits, claims, on_edge, &audit);
  }

  napi_value report = js_new_array();
  for (guint i = 0; i < instances->len; i++) {
    gpointer instance = instances->pdata[i];
    napi_value line = js_new_object(), wrapper = handle_find_wrapper(instance);
    guint own = wrapper ? base_references(handle_of(wrapper)) : G_IS_OBJECT(instance) && host_record_of(instance);
    js_set(line, "type", js_string(G_OBJECT_TYPE_NAME(instance)));
    if (wrapper) js_set(line, "wrapper", wrapper);
    js_set(line, "references", js_number(references_of(instance) - own));
    js_set(line, "explained", js_number(GPOINTER_TO_UINT(g_hash_table_lookup(explained, instance))));
    js_set(line, "owners", js_string(g_hash_table_lookup(owners, instance)));
    napi_set_element(js, report, i, line);
  }
  return report;
}
