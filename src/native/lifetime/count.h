/* Counting references, to find the trees that only JavaScript holds. */
#pragma once

#include "objects/handles.h"

/* Starts or goes on with a count for about this long, and adds the time to `spent`. TRUE when it has ended. */
gboolean count_for(gint64 microseconds, gint64 *spent);
/* The wrapper holds no other any more, and the host decides on it as usual. */
void count_unlink(Handle *handle);
