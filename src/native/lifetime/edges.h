/* The references that an object holds, as far as its rows tell. */
#pragma once

#include "lifetime/traits.h"
#include "objects/handles.h"

/* `held` is borrowed from its owner. */
typedef void (*EdgeVisitor)(gpointer held, guint references, gboolean is_part, gpointer data);

/* The wrapped objects that name their owners, by owner. Some owners have no way to list what they hold. */
typedef GHashTable Claims;
Claims *claims_new(void);
/* For a handle whose wrapper is alive. */
void claims_add(Claims *claims, guint32 id);

void edges_visit(GObject *owner, const Traits *traits, Claims *claims, EdgeVisitor visit, gpointer data);
gboolean edges_may_exist(GObject *owner, const Traits *traits, Claims *claims);

/* A GtkExpression counts its references in the same place as a GObject. */
static inline guint references_of(gpointer instance) { return g_atomic_int_get(&((GObject *)instance)->ref_count); }
/* Those that need no owner: its wrapper's, and those to itself. Outside GObject, the host and the handle have one each.
 */
static inline guint base_references(const Handle *handle) {
  return (handle->traits->is_object ? 1 : 2) + traits_own_references(handle->traits, handle->instance);
}
