/* The host's wrappers of objects. */
#pragma once

#include "js/js.h"

/* Finds or makes the wrapper, which takes a floating reference. null where a new one would lack the fields of the
 * one that was collected. */
napi_value host_wrap_object(GObject *object);
/* Whether a wrapper is being made, and so an object may have none to hold it yet. */
gboolean host_is_wrapping(void);
