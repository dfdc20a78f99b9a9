/* The host keeps a wrapper alive while C holds its object, so a child's handler that names its parent keeps both.
 *
 * A count starts from the objects that nothing but their wrappers hold, and follows what they own. An object is
 * explained once all its references have been met that way, and only then is it followed in turn. So an open window is
 * never entered. The wrapper of an explained object is held by its owners' wrappers, and is no root any more.
 *
 * The app runs between the slices. An object that it has passed to C, or whose references have changed, stays pinned.
 */
#include "lifetime/count.h"
#include "host/toggle.h"
#include "lifetime/edges.h"
#include "lifetime/lifetime.h"
#include "lifetime/models.h"
#include "lifetime/watch.h"
#include "lifetime/weights.h"

typedef struct Node Node;
struct Node {
  gpointer instance;
  /* Its handle, or 0. With none, the count holds a reference in the wrapper's place. */
  guint32 id;
  /* The references that have been met, the wrapper's among them. */
  guint met;
  gboolean is_explained;
  /* More references were met than it or one of its owners has, so a row is wrong for this version of a library. */
  gboolean is_doubted;
  /* What it holds, in `held`. */
  guint first_held, held_count;
  /* The nearest node with a wrapper that it is a part of. */
  Node *whole;
};

typedef enum { GATHER_CLAIMS, EXPLAIN, SWEEP, LINK, RELEASE, CLEAR, PHASE_COUNT } Phase;

gboolean lifetime_is_counting;
static Phase phase;
static guint cursor, followed;
static Claims *claims;
static GHashTable *nodes_by_instance;
/* `explained` has each owner before what it owns. */
static GPtrArray *nodes, *explained, *held;

static Handle *live_handle(guint32 id) {
  Handle *handle = handle_at(id);
  return handle && js_deref(handle->wrapper) ? handle : NULL;
}

/* NULL once the wrapper has been collected, or the object disposed. */
static Handle *handle_of_node(const Node *node) {
  Handle *handle = live_handle(node->id);
  return handle && handle->node == node ? handle : NULL;
}

static gboolean is_disposed(const Handle *handle) {
  if (!handle->traits->is_object) return FALSE;
  const HostRecord *record = host_record_of(handle->instance);
  return handle->unref || !record || host_is_disposed(record);
}

static Node *add_node(gpointer instance, Handle *handle) {
  Node *node = g_new(Node, 1);
  *node =
    (Node){.instance = instance, .id = handle ? handle_id(handle) : 0, .met = handle ? base_references(handle) : 1};
  g_ptr_array_add(nodes, node);
  if (handle) {
    handle->node = node;
    /* The next call that is given the object takes the slow way, and touches it. */
    handle->untouched = TRUE;
    handle->checked = 0;
  } else {
    g_hash_table_insert(nodes_by_instance, g_object_ref(instance), node);
  }
  return node;
}

static Node *node_for(gpointer instance) {
  Node *node = g_hash_table_lookup(nodes_by_instance, instance);
  if (node) return node;
  Handle *handle = handle_for(instance);
  if (handle && js_deref(handle->wrapper)) {
    if (handle->node) return handle->node;
    return is_disposed(handle) || host_overrides_virtuals(handle->traits->gtype) ? NULL : add_node(instance, handle);
  }
  /* A wrapper that Girder has not met is a root, and so is all below it. */
  return G_IS_OBJECT(instance) && !host_record_of(instance) ? add_node(instance, NULL) : NULL;
}

static void doubt(Node *node) {
  if (node->is_doubted) return;
  node->is_doubted = TRUE;
  for (guint i = 0; i < node->held_count; i++) doubt(held->pdata[node->first_held + i]);
}

static void judge(Node *node) {
  guint references = references_of(node->instance);
  if (node->met > references || node->is_explained) doubt(node);
  if (node->met != references || node->is_doubted) return;
  const Handle *handle = handle_at(node->id);
  if (handle && traits_is_at_work(handle->traits, node->instance)) return;
  node->is_explained = TRUE;
  g_ptr_array_add(explained, node);
}

static void on_edge(gpointer instance, guint references, gboolean is_part, gpointer data) {
  Node *owner = data, *node = node_for(instance);
  if (!node) return;
  g_ptr_array_add(held, node);
  owner->held_count++;
  if (is_part && !node->whole) node->whole = owner->id ? owner : owner->whole;
  node->met += references;
  judge(node);
}

static void follow(Node *node) {
  if (node->is_doubted || (node->id && !handle_of_node(node))) return;
  const Traits *traits = traits_for_counting(G_TYPE_FROM_INSTANCE(node->instance));
  if (!traits) return;
  if (traits->is_scripted_model && node->met > 1) models_remember_length(node->instance);
  node->first_held = held->len;
  if (traits->is_object) weights_measure(node->instance, traits);
  edges_visit(node->instance, traits, claims, on_edge, node);
}

static void gather_claims(guint32 id) {
  Handle *handle = handle_at(id);
  if (!handle || (handle->traits->claims && !handle->traits->claims->len)) return;
  handle = live_handle(id);
  if (!handle || (!handle->traits->claims && !traits_for_counting(handle->traits->gtype))) return;
  handle = handle_at(id);
  if (handle->traits->claims->len && !is_disposed(handle)) claims_add(claims, id);
}

static void start_from(guint32 id) {
  Handle *handle = live_handle(id);
  if (!handle || handle->node || !handle->traits->edges) return;
  if (references_of(handle->instance) != base_references(handle)) return;
  if (is_disposed(handle)) {
    if (!handle->unref) lifetime_give_up(handle);
  } else if (handle->traits->awaits_count || edges_may_exist(handle->instance, handle->traits, claims)) {
    judge(add_node(handle->instance, handle));
  } else {
    weights_measure(handle->instance, handle->traits);
  }
}

static gboolean is_free(const Node *node) { return node && node->is_explained && !node->is_doubted; }

static void set_links(Handle *handle, guint64 digest, napi_value links) {
  handle->links = digest;
  traits_ask("link", 2, (napi_value[]){js_deref(handle->wrapper), links});
}

void count_unlink(Handle *handle) {
  watch_stop(handle);
  watch_pin(handle, handle->traits->awaits_count && !is_disposed(handle));
  handle->untouched = FALSE;
  handle->node = NULL;
  if (handle->links) set_links(handle, 0, js_undefined());
}

static void sweep(guint32 id) {
  Handle *handle = handle_at(id);
  gboolean was_counted = handle && (handle->place || handle->links || handle->node);
  if (!handle || !(was_counted || handle->pinned != handle->traits->awaits_count) || is_free(handle->node)) return;
  if (js_deref(handle->wrapper)) count_unlink(handle);
}

static void gather_links(const Node *node, GPtrArray *links) {
  for (guint i = 0; i < node->held_count; i++) {
    Node *other = held->pdata[node->first_held + i];
    if (!is_free(other)) continue;
    if (other->id) g_ptr_array_add(links, other);
    else gather_links(other, links);
  }
}

static void link_wrapper(Node *node) {
  static GPtrArray *links;
  if (!node->id || !is_free(node) || !handle_of_node(node)) return;
  if (!links) links = g_ptr_array_new();
  g_ptr_array_set_size(links, 0);
  gather_links(node, links);
  if (node->whole) g_ptr_array_add(links, node->whole);

  guint64 digest = 0;
  for (guint i = 0; i < links->len; i++) {
    const Handle *other = handle_of_node(links->pdata[i]);
    /* A linked wrapper is alive, so no other has its id. */
    if (other) digest = (digest + handle_id(other)) * 0x9e3779b97f4a7c15u ^ digest >> 29;
  }
  if (digest == handle_at(node->id)->links) return;
  napi_value wrappers = js_new_array();
  for (guint i = 0, length = 0; i < links->len; i++) {
    const Handle *other = handle_of_node(links->pdata[i]);
    if (other) napi_set_element(js, wrappers, length++, js_deref(other->wrapper));
  }
  set_links(handle_at(node->id), digest, wrappers);
}

static void release(Node *node, guint rank) {
  Handle *handle = is_free(node) ? handle_of_node(node) : NULL;
  if (!handle) return;
  gboolean has_changed = !handle->untouched || references_of(node->instance) != node->met;
  watch_release(handle, node->met, rank);
  if (has_changed) lifetime_touch(handle);
}

static void clear(Node *node) {
  Handle *handle = handle_at(node->id);
  if (handle && handle->node == node) handle->node = NULL;
  if (!node->id) g_object_unref(node->instance);
  g_free(node);
}

/* One small piece of work. FALSE at the end of the phase. */
static gboolean step(void) {
  if (phase == EXPLAIN && followed < explained->len) return follow(explained->pdata[followed++]), TRUE;
  guint index = cursor++;
  if (index >= (phase == CLEAR ? nodes->len : phase >= LINK ? explained->len : handle_limit())) return FALSE;
  switch (phase) {
  case GATHER_CLAIMS: gather_claims(index); break;
  case EXPLAIN: start_from(index); break;
  case SWEEP: sweep(index); break;
  case LINK: link_wrapper(explained->pdata[index]); break;
  case RELEASE: release(explained->pdata[index], index); break;
  default: clear(nodes->pdata[index]);
  }
  return TRUE;
}

static void begin(void) {
  claims = claims_new();
  nodes_by_instance = g_hash_table_new(NULL, NULL);
  nodes = g_ptr_array_new();
  explained = g_ptr_array_new();
  held = g_ptr_array_new();
  phase = GATHER_CLAIMS;
  cursor = followed = 0;
}

static void end(void) {
  g_clear_pointer(&claims, g_hash_table_unref);
  g_hash_table_unref(nodes_by_instance);
  g_ptr_array_unref(nodes);
  g_ptr_array_unref(explained);
  g_ptr_array_unref(held);
  traits_ask("counted", 0, NULL);
}

/* The thread's own time, so that a busy machine does not leave a count behind the app. */
static gint64 now(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return (gint64)time.tv_sec * G_USEC_PER_SEC + time.tv_nsec / 1000;
}

gboolean count_for(gint64 microseconds, gint64 *spent) {
  /* A getter may emit a signal whose handler iterates the main loop. */
  if (lifetime_is_counting) return FALSE;
  lifetime_is_counting = TRUE;
  gint64 start = now();
  if (!claims) begin();
  for (guint steps = 1; phase < PHASE_COUNT && (steps % 128 || now() - start < microseconds); steps++) {
    if (step()) continue;
    phase++;
    cursor = 0;
  }
  if (phase == PHASE_COUNT) end();
  *spent += now() - start;
  lifetime_is_counting = FALSE;
  return !claims;
}
