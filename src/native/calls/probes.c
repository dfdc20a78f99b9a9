#include "calls/probes.h"
#include "calls/criticals.h"

struct Probe {
  GType gtype;
  /* For a struct: gives NULL for one that is stale. */
  gpointer (*owner_of)(gpointer record);
  napi_ref check;
};

Probe *probe_read(napi_value description) {
  if (js_is_nullish(description)) return NULL;
  Probe probe = {gtype_read(description, "gtype"), symbol_read(description, "symbol"),
                 js_ref(js_get(description, "check"))};
  return g_memdup2(&probe, sizeof probe);
}

/* GTK has no function that tells. The runtime tries this on a snapshot of its own before it relies on it. */
gboolean snapshot_is_finished(gconstpointer object) {
  typedef struct {
    GObject parent;
    /* The stack has room for states in itself, and they hold vectors. */
    _Alignas(16) gpointer first_state;
    gpointer end_of_states;
  } Snapshot;
  static GType snapshot_type;
  if (!snapshot_type) snapshot_type = g_type_from_name("GtkSnapshot");
  const Snapshot *snapshot = object;
  return G_TYPE_FROM_INSTANCE(object) == snapshot_type && snapshot->first_state == snapshot->end_of_states;
}

static gboolean is_suspect(const Probe *probe, const Type *type, gpointer value) {
  if (!type || type->gtype != probe->gtype || !value) return FALSE;
  if (type->kind == KIND_OBJECT) return snapshot_is_finished(value);
  if (!*(gpointer *)value) return TRUE;
  if (!probe->owner_of) return FALSE;
  Guard guard;
  guard_enter(&guard, NULL, BLAME_ALL);
  gpointer owner = probe->owner_of(value);
  guard_leave(&guard);
  g_free(guard.failure);
  return !owner;
}

gboolean probe_passes(const Probe *probe, const Signature *signature, const Arg *args, const napi_value *argv) {
  size_t argc = signature->instance.type != NULL;
  const Arg *params = args + argc;
  gboolean suspect = is_suspect(probe, signature->instance.type, args[0].p);
  for (int i = 0; i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (param->role != ROLE_VALUE || param->direction == DIRECTION_OUT) continue;
    argc++;
    if (param->direction == DIRECTION_IN || param->caller_allocates)
      suspect = suspect || is_suspect(probe, param->slot.type, params[i].p);
  }
  return !suspect || js_call(NULL, js_deref(probe->check), argc, argv) != NULL;
}
