/* Joins wrappers and instances. node-gtk's wrapper keeps the instance alive, and a handle ends with its wrapper. */
#include "objects/handles.h"
#include "lifetime/lifetime.h"
#include "objects/widgets.h"
#include "values/marshal.h"

static Handle *handles;
static guint32 handle_count = 1, capacity;
static GArray *free_ids;
/* Instance to id. An entry can outlive its instance, but then its wrapper reads as collected. */
static GHashTable *ids;

Handle *handle_at(guint32 id) { return id && id < handle_count && handles[id].instance ? &handles[id] : NULL; }

Handle *handle_of(napi_value wrapper) {
  gpointer id;
  /* Another addon's wrapper holds an address here, which is far beyond any id. */
  if (napi_unwrap(js, wrapper, &id) != napi_ok || GPOINTER_TO_SIZE(id) >= handle_count) return NULL;
  return handle_at(GPOINTER_TO_UINT(id));
}

guint32 handle_id(const Handle *handle) { return handle - handles; }
guint32 handle_limit(void) { return handle_count; }

Handle *handle_for(gpointer instance) {
  guint32 id = ids ? GPOINTER_TO_UINT(g_hash_table_lookup(ids, instance)) : 0;
  return id ? &handles[id] : NULL;
}

napi_value handle_find_wrapper(gpointer instance) {
  Handle *handle = handle_for(instance);
  return handle ? js_deref(handle->wrapper) : NULL;
}

/* wrapperOf(handle) */
JS_EXPORT(wrapperOf, handle_wrapper) {
  JS_ARGUMENTS(1);
  Handle *handle = handle_at(js_to_number(argv[0], 0));
  return handle ? js_deref(handle->wrapper) : NULL;
}

static void on_wrapper_collected(G_GNUC_UNUSED napi_env env, void *id_pointer, G_GNUC_UNUSED void *hint) {
  guint32 id = GPOINTER_TO_UINT(id_pointer);
  lifetime_end(&handles[id]);
  Handle handle = handles[id];
  handles[id] = (Handle){0};
  g_array_append_val(free_ids, id);
  if (g_hash_table_lookup(ids, handle.instance) == id_pointer) g_hash_table_remove(ids, handle.instance);
  js_unref(handle.wrapper);
  if (handle.unref) js_defer(handle.unref, handle.instance);
}

static guint32 take_id(void) {
  if (!ids) {
    ids = g_hash_table_new(NULL, NULL);
    free_ids = g_array_new(FALSE, FALSE, sizeof(guint32));
  }
  if (free_ids->len) {
    guint32 id = g_array_index(free_ids, guint32, free_ids->len - 1);
    g_array_set_size(free_ids, free_ids->len - 1);
    return id;
  }
  if (handle_count >= capacity) handles = g_renew(Handle, handles, capacity = MAX(256, capacity * 2));
  return handle_count++;
}

/* attach(wrapper, address): the address comes from node-gtk's own record of that wrapper, or from this addon. */
JS_EXPORT(attach, handle_attach) {
  JS_ARGUMENTS(2);
  gpointer instance = GSIZE_TO_POINTER((gsize)js_to_number(argv[1], 0));
  if (!instance) return js_throw(TYPE_ERROR, "The object has no C instance"), NULL;
  const struct Traits *traits = lifetime_traits(G_TYPE_FROM_INSTANCE(instance));
  if (!traits) return NULL;
  guint32 id = take_id();
  handles[id] = (Handle){.instance = instance, .traits = traits};
  if (napi_wrap(js, argv[0], GUINT_TO_POINTER(id), on_wrapper_collected, NULL, &handles[id].wrapper) != napi_ok) {
    handles[id].instance = NULL;
    g_array_append_val(free_ids, id);
    return js_throw(TYPE_ERROR, "The object already belongs to an addon. Are two copies of Girder loaded?"), NULL;
  }
  g_hash_table_insert(ids, instance, GUINT_TO_POINTER(id));
  lifetime_begin(&handles[id]);
  napi_value result;
  napi_create_uint32(js, id, &result);
  return result;
}

JS_EXPORT(dispose, handle_dispose) {
  JS_ARGUMENTS(1);
  guint32 id = js_to_number(argv[0], 0);
  Handle *handle = handle_at(id);
  if (!handle || handle->unref || !G_IS_OBJECT(handle->instance)) return NULL;
  GObject *object = handle->instance;
  lifetime_give_up(handle);
  widget_evict_lodgers(object);
  g_object_run_dispose(object);
  /* Handlers may have made wrappers meanwhile, and moved the table. */
  handle_at(id)->disposed = TRUE;
  return NULL;
}
