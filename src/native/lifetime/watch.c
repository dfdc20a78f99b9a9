/* GObject reports a second reference, and no third. So just before each collection, every object whose wrapper was made
 * weak must still have the references that it was counted with. Just after it, those that lost their wrappers are
 * gathered, and they are freed together before the app can meet one again. */
#include "lifetime/watch.h"
#include "host/toggle.h"
#include "host/v8.h"
#include "host/wrappers.h"
#include "lifetime/edges.h"
#include "lifetime/lifetime.h"
#include "lifetime/schedule.h"
#include "lifetime/weights.h"
#include "objects/widgets.h"

typedef struct {
  gpointer instance;
  /* NULL for an instance that is no GObject, which its handle frees. */
  HostRecord *record;
  const Traits *traits;
  /* `references` is 0 where they do not matter. */
  guint32 id, references, rank;
  gboolean is_leaf;
} Watched;

static GArray *watched, *garbage;
gboolean lifetime_has_garbage;
/* The number of the batch of garbage that is being freed, or 0. Its objects carry that number. */
static guint batch;

static G_DEFINE_QUARK(girder_garbage, garbage);

void watch_pin(Handle *handle, bool pinned) {
  if (handle->pinned == pinned) return;
  handle->pinned = pinned;
  (pinned ? napi_reference_ref : napi_reference_unref)(js, handle->wrapper, NULL);
}

static Watched *entry_of(Handle *handle) {
  if (!handle->place) {
    HostRecord *record = handle->traits->is_object ? host_record_of(handle->instance) : NULL;
    g_array_append_vals(
      watched,
      &(Watched){.instance = handle->instance, .record = record, .traits = handle->traits, .id = handle_id(handle)}, 1);
    handle->place = watched->len;
  }
  return &g_array_index(watched, Watched, handle->place - 1);
}

void watch_release(Handle *handle, guint references, guint rank) {
  Watched *entry = entry_of(handle);
  entry->references = references;
  entry->rank = rank;
  if (entry->record) host_weaken(entry->record);
  watch_pin(handle, FALSE);
}

void watch_for_garbage(Handle *handle) {
  if (!handle->place && watch_start()) entry_of(handle)->is_leaf = TRUE;
}

void watch_forget(Handle *handle) {
  if (!handle->place) return;
  handle_at(g_array_index(watched, Watched, watched->len - 1).id)->place = handle->place;
  g_array_remove_index_fast(watched, handle->place - 1);
  handle->place = 0;
}

void watch_stop(Handle *handle) {
  if (!handle->place) return;
  if (handle->traits->is_object) host_restore(handle->instance);
  /* The host frees at idle, which a busy app never reaches, so what is large stays watched. */
  if (handle->traits->size_factor && !handle->unref) entry_of(handle)->references = 0;
  else watch_forget(handle);
}

static void before_collection(G_GNUC_UNUSED gpointer isolate, G_GNUC_UNUSED int kind, G_GNUC_UNUSED int flags) {
  if (!js_is_reachable()) return;
  for (guint i = 0; i < watched->len; i++) {
    const Watched *entry = &g_array_index(watched, Watched, i);
    if (entry->references && references_of(entry->instance) != entry->references) lifetime_touch(handle_at(entry->id));
  }
}

static int by_rank(gconstpointer a, gconstpointer b) {
  guint32 first = ((const Watched *)a)->rank, second = ((const Watched *)b)->rank;
  return (first > second) - (first < second);
}

/* node-gtk's own code may have given it a new wrapper. */
static gboolean is_garbage(const Watched *entry) { return host_record_of(entry->instance) == entry->record; }

/* What is owned loses its wrapper's reference before its owner does, so C frees a tree in its own order. Inner widgets
 * have plain pointers to their ancestors, and must not outlast them. */
static void free_together(GArray *going) {
  g_array_sort(going, by_rank);
  Watched *first = (Watched *)going->data, *end = first + going->len, *entry;
  for (entry = first; entry < end; entry++) {
    if (is_garbage(entry)) g_object_set_qdata(entry->instance, garbage_quark(), GUINT_TO_POINTER(batch));
    else entry->record = NULL;
  }
  for (entry = first; entry < end; entry++)
    if (entry->record) widget_evict_lodgers(entry->instance);
  for (entry = end; entry-- > first;)
    if (entry->record) host_release(entry->instance);
  for (entry = first; entry < end; entry++) {
    if (!entry->record || host_is_disposed(entry->record)) continue;
    if (traits_own_references(entry->traits, entry->instance) == references_of(entry->instance))
      g_object_run_dispose(entry->instance);
  }
  for (entry = first; entry < end; entry++)
    if (entry->record && !host_is_disposed(entry->record)) host_retain(entry->instance, entry->record);
}

void watch_free_garbage(void) {
  static guint batches;
  Entry scope;
  if (!lifetime_has_garbage || batch || !js_enter(&scope)) return;
  batch = ++batches;
  /* A handler that runs meanwhile may cause another collection. */
  while (garbage->len) {
    g_autoptr(GArray) going = garbage;
    garbage = g_array_new(FALSE, FALSE, sizeof(Watched));
    free_together(going);
  }
  batch = 0;
  lifetime_has_garbage = FALSE;
  weights_report();
  js_leave(&scope);
}

void lifetime_free_garbage(void) {
  if (!js_depth && !host_is_wrapping()) watch_free_garbage();
}

void watch_free_leaves(void) {
  if (!lifetime_has_garbage || batch) return;
  for (guint i = garbage->len; i-- > 0;) {
    Watched entry = g_array_index(garbage, Watched, i);
    if (!entry.is_leaf || entry.references) continue;
    g_array_remove_index_fast(garbage, i);
    if (is_garbage(&entry) && references_of(entry.instance) == 1) host_release(entry.instance);
  }
}

gboolean lifetime_is_going(GObject *object) {
  return batch && GPOINTER_TO_UINT(g_object_get_qdata(object, garbage_quark())) == batch;
}

static void after_collection(G_GNUC_UNUSED gpointer isolate, int kind, G_GNUC_UNUSED int flags) {
  if (!js_is_reachable()) return;
  for (guint i = watched->len; i-- > 0;) {
    Watched entry = g_array_index(watched, Watched, i);
    if (!entry.record || !host_is_collected(entry.record)) continue;
    g_array_append_val(garbage, entry);
    watch_forget(handle_at(entry.id));
    lifetime_has_garbage = TRUE;
  }
  schedule_after_collection(kind == V8_MAJOR_COLLECTION);
}

gboolean watch_start(void) {
  static gboolean is_watching;
  if (!watched) {
    watched = g_array_new(FALSE, FALSE, sizeof(Watched));
    garbage = g_array_new(FALSE, FALSE, sizeof(Watched));
    schedule_start();
    is_watching = host_can_weaken() && v8_watch_collections(before_collection, after_collection);
  }
  return is_watching;
}
