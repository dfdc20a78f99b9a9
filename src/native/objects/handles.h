/* The table that joins wrappers and instances. */
#pragma once

#include "js/js.h"

typedef struct {
  gpointer instance;
  napi_ref wrapper;
  /* Set where the handle itself holds a reference. */
  GDestroyNotify unref;
  gboolean disposed;
  /* The type that it was last found to be, which spares the next check. */
  GType checked;
  /* The rest is for lifetime/. */
  const struct Traits *traits;
  /* Its node in the count that is under way. */
  struct Node *node;
  /* Its place among the watched objects, from 1. */
  guint32 place;
  /* Stands for the wrappers that its own holds. 0 for none. */
  guint64 links;
  /* The handle holds the wrapper strongly. */
  bool pinned;
  /* It has not been passed to C since it was counted. */
  bool untouched;
} Handle;
Handle *handle_at(guint32 id);
Handle *handle_of(napi_value wrapper);
/* Handles move when the table grows, and their ids do not. All ids are below the limit. */
guint32 handle_id(const Handle *handle);
guint32 handle_limit(void);
/* Its wrapper may have been collected. */
Handle *handle_for(gpointer instance);
/* The wrapper of this instance, or NULL if it has none or it was collected. */
napi_value handle_find_wrapper(gpointer instance);
