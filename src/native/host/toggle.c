/* All that the addon knows of node-gtk's toggle references. test/runtime/lifetime/host.test.ts checks each fact. */
#include <dlfcn.h>

#include "host/toggle.h"

/* GNodeJS::GObjectWrapper */
struct HostRecord {
  gpointer persistent;
  /* Cleared when the object is disposed, and node-gtk then never drops its reference. */
  GObject *object;
  bool is_weak, is_collected;
};

/* GNodeJS::SynchronizeToggleState(): makes the wrapper weak if the object has one reference, and else strong. */
static void (*synchronize)(GObject *object);
static GObject *stand_in;

static GQuark record_key(void) {
  static GQuark key;
  return key ? key : (key = g_quark_from_static_string("gnode_js_object"));
}

gboolean host_can_weaken(void) {
  if (!stand_in) {
    stand_in = g_object_new(G_TYPE_OBJECT, NULL);
    gpointer host = dlopen("node_gtk.node", RTLD_LAZY | RTLD_NOLOAD);
    synchronize = dlsym(host ? host : RTLD_DEFAULT, "_ZN7GNodeJS22SynchronizeToggleStateEP8_GObject");
  }
  return synchronize != NULL;
}

HostRecord *host_record_of(GObject *object) { return g_object_get_qdata(object, record_key()); }

/* The stand-in always has one reference. */
void host_weaken(HostRecord *record) {
  if (record->is_weak || !host_can_weaken()) return;
  g_object_set_qdata(stand_in, record_key(), record);
  synchronize(stand_in);
}

void host_restore(GObject *object) {
  if (synchronize) synchronize(object);
}

gboolean host_overrides_virtuals(GType gtype) {
  static GQuark key;
  if (!key) key = g_quark_from_static_string("gnode_js_vfuncs");
  while (gtype && !g_type_get_qdata(gtype, key)) gtype = g_type_parent(gtype);
  return gtype != G_TYPE_INVALID;
}

gboolean host_is_collected(const HostRecord *record) { return record->is_collected; }
gboolean host_is_disposed(const HostRecord *record) { return !record->object; }

void host_release(GObject *object) {
  g_object_set_qdata(object, record_key(), NULL);
  g_object_unref(object);
}

void host_retain(GObject *object, HostRecord *record) {
  g_object_ref(object);
  if (!host_record_of(object)) g_object_set_qdata(object, record_key(), record);
}
