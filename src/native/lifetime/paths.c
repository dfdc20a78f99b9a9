#include "lifetime/paths.h"
#include "lifetime/edges.h"

gpointer path_borrow(gpointer object) {
  if (!object) return NULL;
  gboolean is_held = references_of(object) > 1;
  g_object_unref(object);
  return is_held ? object : NULL;
}

gpointer path_read_property(gpointer object, const char *name) {
  GParamSpec *pspec = g_object_class_find_property(G_OBJECT_GET_CLASS(object), name);
  gpointer value = NULL;
  if (pspec && pspec->flags & G_PARAM_READABLE && g_type_is_a(pspec->value_type, G_TYPE_OBJECT))
    g_object_get(object, name, &value, NULL);
  return value;
}

/* There is a table for each class, with the objects of that class's template by id. */
static gpointer find_in_template(GHashTable *classes, const char *id) {
  GHashTableIter each_class;
  gpointer objects, object = NULL;
  if (!classes) return NULL;
  for (g_hash_table_iter_init(&each_class, classes); g_hash_table_iter_next(&each_class, NULL, &objects);) {
    gpointer candidate = g_hash_table_lookup(objects, id);
    /* A subclass has used the id again. */
    if (object && candidate) return NULL;
    if (candidate) object = candidate;
  }
  return object;
}

static gpointer take_step(const Step *step, gpointer object, GQuark key) {
  gboolean passes = FALSE;
  switch (step->kind) {
  case STEP_PROPERTY: return path_borrow(path_read_property(object, step->name));
  case STEP_GETTER: return ((gpointer(*)(gpointer))step->function)(object);
  case STEP_TEMPLATE_OBJECT: return find_in_template(g_object_get_qdata(object, key), step->name);
  case STEP_DATA: return g_object_get_data(object, step->name);
  case STEP_HAS_DATA: passes = g_object_get_data(object, step->name) != NULL; break;
  case STEP_IS_A: passes = g_type_is_a(G_OBJECT_TYPE(object), g_type_from_name(step->name)); break;
  case STEP_GIVES: passes = ((int (*)(gpointer))step->function)(object) == step->value; break;
  }
  return passes != step->is_negated ? object : NULL;
}

gpointer path_follow(Path path, gpointer object, GQuark key) {
  for (guint i = 0; object && i < path.length; i++) object = take_step(&path.steps[i], object, key);
  return object;
}
