#include "lifetime/weights.h"
#include "lifetime/lifetime.h"

/* Less is not worth a call. */
#define LARGE (16 << 10)
#define WORTH_REPORTING (256 << 10)

static gssize unreported;

static G_DEFINE_QUARK(girder_weight, weight);

void weights_add(gssize bytes) { g_atomic_pointer_add(&unreported, bytes); }

void weights_report(void) {
  gssize bytes = (gssize)g_atomic_pointer_get(&unreported);
  int64_t total;
  if (ABS(bytes) < WORTH_REPORTING) return;
  weights_add(-bytes);
  napi_adjust_external_memory(js, bytes, &total);
}

static gsize size_of(gpointer instance, const Traits *traits) {
  gsize size = traits->size_factor;
  for (int i = 0; i < 2 && traits->size_getters[i]; i++)
    size *= traits->size_is_wide ? ((gsize(*)(gpointer))traits->size_getters[i])(instance)
                                 : (guint)((int (*)(gpointer))traits->size_getters[i])(instance);
  return size < LARGE ? 0 : size;
}

static void on_finalized(gpointer size) { weights_add(-GPOINTER_TO_SIZE(size)); }

gboolean weights_measure(GObject *object, const Traits *traits) {
  if (!traits->size_factor) return FALSE;
  gsize size = size_of(object, traits);
  if (size != GPOINTER_TO_SIZE(g_object_get_qdata(object, weight_quark()))) {
    weights_add(size);
    g_object_set_qdata_full(object, weight_quark(), GSIZE_TO_POINTER(size), size ? on_finalized : NULL);
  }
  return size > 0;
}

static void on_record_collected(G_GNUC_UNUSED napi_env env, void *size, G_GNUC_UNUSED void *hint) {
  on_finalized(size);
}

void lifetime_weigh_record(napi_value wrapper, GType gtype, gpointer record) {
  const Traits *traits = lifetime_traits(gtype);
  gsize size = traits && traits->size_factor ? size_of(record, traits) : 0;
  if (!size || napi_add_finalizer(js, wrapper, GSIZE_TO_POINTER(size), on_record_collected, NULL, NULL) != napi_ok)
    return;
  weights_add(size);
  weights_report();
}
