/* A list model that is written in JavaScript loses its wrapper together with its views. Those ask for its length as
 * they are freed, and GTK aborts unless that is the length that they knew. */
#include "lifetime/models.h"
#include "lifetime/lifetime.h"

static G_DEFINE_QUARK(girder_last_length, last_length);

void models_remember_length(GObject *model) {
  g_object_set_qdata(model, last_length_quark(), GUINT_TO_POINTER(g_list_model_get_n_items(G_LIST_MODEL(model))));
}

static guint last_length(GObject *model) { return GPOINTER_TO_UINT(g_object_get_qdata(model, last_length_quark())); }

gpointer lifetime_stand_in(GType interface, gsize offset) {
  return interface == G_TYPE_LIST_MODEL && offset == offsetof(GListModelInterface, get_n_items) ? last_length : NULL;
}
