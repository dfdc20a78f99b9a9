/* The host's wrappers of objects. */
#pragma once

#include "js/js.h"

/* Finds or makes the wrapper, which takes a floating reference. */
napi_value host_wrap_object(GObject *object);
/* Drops the reference of a wrapper that was collected after its object had been disposed. */
void host_release_disposed(gpointer object);
