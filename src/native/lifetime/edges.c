#include "lifetime/edges.h"
#include "lifetime/paths.h"
#include "objects/handles.h"

/* A longer list would make one step of a count a pause. Its items stay roots until it is freed. */
#define MAX_ITEMS 20000

typedef struct {
  gpointer owner;
  const Edge *edge;
  EdgeVisitor visit;
  gpointer data;
} Visit;

/* An instance's private structs lie before it. */
static gboolean has_pointer(gpointer owner, gpointer target) {
  GTypeQuery query;
  g_type_query(G_OBJECT_TYPE(owner), &query);
  gpointer *word = g_type_instance_get_private(owner, query.type);
  for (; (char *)(word + 1) <= (char *)owner + query.instance_size; word++)
    if (*word == target) return TRUE;
  return FALSE;
}

static void found(gpointer held, gpointer data) {
  const Visit *visit = data;
  const Edge *edge = visit->edge;
  if (!held || (edge->if_pointed_to && !has_pointer(visit->owner, held))) return;
  if (edge->onward.length) {
    held = path_follow(edge->onward, held, edge->key);
    if (!held || (edge->if_pointed_to && !has_pointer(visit->owner, held))) return;
  }
  visit->visit(held, edge->references, edge->is_part, visit->data);
}

/* A model of pages is made when it is asked for, and may hold the pages too while it lasts. */
static void visit_items(Visit *visit) {
  Path path = visit->edge->path;
  const Step *last =
    path.length && path.steps[path.length - 1].kind == STEP_PROPERTY ? &path.steps[--path.length] : NULL;
  gpointer model = path_follow(path, visit->owner, visit->edge->key);
  if (model && last) model = path_read_property(model, last->name);
  guint count = G_IS_LIST_MODEL(model) ? g_list_model_get_n_items(model) : 0;
  g_autoptr(GPtrArray) items = g_ptr_array_new();
  for (guint i = 0; count <= MAX_ITEMS && i < count; i++)
    g_ptr_array_add(items, path_borrow(g_list_model_get_item(model, i)));
  if (model && last) g_object_unref(model);
  g_ptr_array_foreach(items, found, visit);
}

static void visit_pair(gpointer pair, gpointer visit) {
  found(((gpointer *)pair)[0], visit);
  found(((gpointer *)pair)[1], visit);
}

static void visit_wrapped(gpointer *word, gpointer *end, Visit *visit) {
  for (; word + 1 <= end; word++)
    if (*word && handle_find_wrapper(*word)) found(*word, visit);
}

static void visit_private(Visit *visit) {
  char *owner = visit->owner;
  GTypeQuery own, parent;
  g_type_query(visit->edge->owner, &own);
  g_type_query(g_type_parent(own.type), &parent);
  visit_wrapped(g_type_instance_get_private(visit->owner, own.type),
                g_type_instance_get_private(visit->owner, parent.type), visit);
  visit_wrapped((gpointer *)(owner + parent.instance_size), (gpointer *)(owner + own.instance_size), visit);
}

/* A reference to a row holds its model and its proxy, which lists it. */
static void visit_rows(gpointer model, gpointer proxy, Visit *visit) {
  GSList **rows = g_object_get_qdata(proxy, visit->edge->key);
  for (GSList *row = rows ? *rows : NULL; row; row = row->next)
    if (has_pointer(visit->owner, row->data)) visit->visit(model, proxy == model ? 2 : 1, FALSE, visit->data);
}

static void visit_actions(gpointer map, Visit *visit) {
  g_auto(GStrv) names = g_action_group_list_actions(map);
  for (char **name = names; name && *name; name++) found(g_action_map_lookup_action(map, *name), visit);
}

static void visit_template(GHashTable *classes, Visit *visit) {
  GHashTableIter each_class, each_object;
  gpointer objects, object;
  if (!classes) return;
  for (g_hash_table_iter_init(&each_class, classes); g_hash_table_iter_next(&each_class, NULL, &objects);)
    for (g_hash_table_iter_init(&each_object, objects); g_hash_table_iter_next(&each_object, NULL, &object);)
      found(object, visit);
}

static void visit_edge(Visit *visit) {
  const Edge *edge = visit->edge;
  gpointer (*first)(gpointer) = edge->functions[0], (*second)(gpointer) = edge->functions[1];
  for (guint i = 0; i < G_N_ELEMENTS(edge->given); i++)
    if (!path_follow(edge->given[i], visit->owner, edge->key)) return;
  if (edge->prepare) edge->prepare(visit->owner);
  gpointer end = edge->kind == EDGE_ITEMS ? visit->owner : path_follow(edge->path, visit->owner, edge->key);
  if (!end) return;
  switch (edge->kind) {
  case EDGE_VALUE: found(end, visit); break;
  case EDGE_ITEMS: visit_items(visit); break;
  case EDGE_ACTIONS: visit_actions(end, visit); break;
  case EDGE_TEMPLATE: visit_template(g_object_get_qdata(end, edge->key), visit); break;
  case EDGE_EACH: ((void (*)(gpointer, GFunc, gpointer))edge->functions[0])(end, found, visit); break;
  case EDGE_PAIRS: g_sequence_foreach(G_STRUCT_MEMBER(GSequence *, end, sizeof(GObject)), visit_pair, visit); break;
  case EDGE_PRIVATE: visit_private(visit); break;
  case EDGE_ROWS:
    visit_rows(end, end, visit);
    visit_rows(end, visit->owner, visit);
    break;
  case EDGE_CHILDREN:
    for (gpointer child = first(end); child; child = second(child)) found(child, visit);
    break;
  case EDGE_LIST: {
    /* A GList starts as a GSList does. */
    GSList *list = first(end);
    g_slist_foreach(list, found, visit);
    second(list);
    break;
  }
  default: break;
  }
}

typedef struct {
  guint32 id;
  gpointer instance;
  const Edge *edge;
} Claim;

Claims *claims_new(void) { return g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref); }

void claims_add(Claims *claims, guint32 id) {
  gpointer instance = handle_at(id)->instance;
  const GArray *edges = handle_at(id)->traits->claims;
  for (guint i = 0; i < edges->len; i++) {
    Claim claim = {id, instance, &g_array_index(edges, Edge, i)};
    gpointer owner = claim.edge->kind == EDGE_CANDIDATE ? GUINT_TO_POINTER(claim.edge->key)
                                                        : path_follow(claim.edge->path, instance, 0);
    if (!owner) continue;
    GArray *list = g_hash_table_lookup(claims, owner);
    if (!list) g_hash_table_insert(claims, owner, list = g_array_new(FALSE, FALSE, sizeof claim));
    g_array_append_val(list, claim);
  }
}

/* The app has run since the claims were gathered. */
static gboolean still_stands(const Claim *claim) {
  const Handle *handle = handle_at(claim->id);
  return handle && handle->instance == claim->instance && js_deref(handle->wrapper) && !handle->disposed;
}

static void visit_heard(Claims *claims, Visit *visit) {
  const GArray *list = g_hash_table_lookup(claims, GUINT_TO_POINTER(visit->edge->key));
  for (guint i = 0; list && i < list->len; i++) {
    const Claim *claim = &g_array_index(list, Claim, i);
    if (still_stands(claim) &&
        g_signal_handler_find(claim->instance, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, visit->owner))
      found(claim->instance, visit);
  }
}

/* The edges that calls have made: by name, a weak pointer to what is held. */
static G_DEFINE_QUARK(girder_recorded_edges, recorded);

static void forget_recorded(gpointer pointer) {
  g_clear_weak_pointer((gpointer *)pointer);
  g_free(pointer);
}

/* recordEdge(ownerHandle, name, held): after a call that made the owner hold it, in place of the last of that name. */
JS_EXPORT(recordEdge, edges_record) {
  JS_ARGUMENTS(3);
  const Handle *owner = handle_at(js_to_number(argv[0], 0)), *held = handle_of(argv[2]);
  g_autofree char *name = js_to_string(argv[1]);
  if (!owner || !owner->traits->is_object || !name) return NULL;
  GHashTable *recorded = g_object_get_qdata(owner->instance, recorded_quark());
  if (recorded) g_hash_table_remove(recorded, name);
  if (!held || !held->traits->is_object) return NULL;
  if (!recorded) {
    recorded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, forget_recorded);
    g_object_set_qdata_full(owner->instance, recorded_quark(), recorded, (GDestroyNotify)g_hash_table_unref);
  }
  gpointer *pointer = g_new0(gpointer, 1);
  g_set_weak_pointer(pointer, held->instance);
  g_hash_table_insert(recorded, g_steal_pointer(&name), pointer);
  return NULL;
}

void edges_visit(GObject *owner, const Traits *traits, Claims *claims, EdgeVisitor visit, gpointer data) {
  if (!traits->is_object) return;
  for (guint i = 0; i < traits->edges->len; i++) {
    Visit along = {owner, &g_array_index(traits->edges, Edge, i), visit, data};
    if (along.edge->kind == EDGE_HEARD) visit_heard(claims, &along);
    else visit_edge(&along);
  }

  const GArray *list = g_hash_table_lookup(claims, owner);
  for (guint i = 0; list && i < list->len; i++) {
    const Claim *claim = &g_array_index(list, Claim, i);
    if (still_stands(claim) && path_follow(claim->edge->path, claim->instance, 0) == owner)
      found(claim->instance, &(Visit){owner, claim->edge, visit, data});
  }

  GHashTable *recorded = g_object_get_qdata(owner, recorded_quark());
  GHashTableIter each;
  gpointer *pointer;
  if (!recorded) return;
  for (g_hash_table_iter_init(&each, recorded); g_hash_table_iter_next(&each, NULL, (gpointer *)&pointer);)
    if (*pointer) visit(*pointer, 1, FALSE, data);
}

gboolean edges_may_exist(GObject *owner, const Traits *traits, Claims *claims) {
  return traits->is_object &&
         (traits->edges->len || g_hash_table_contains(claims, owner) || g_object_get_qdata(owner, recorded_quark()));
}
