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
} Handle;
Handle *handle_at(guint32 id);
Handle *handle_of(napi_value wrapper);
/* The wrapper of this instance, or NULL if it has none or it was collected. */
napi_value handle_find_wrapper(gpointer instance);
