/* The objects that are watched at each garbage collection. */
#pragma once

#include "objects/handles.h"

/* FALSE where V8 or the host does not allow it. Nothing is watched then, and cycles through C stay. */
gboolean watch_start(void);
/* Holds the wrapper strongly, or stops doing so. */
void watch_pin(Handle *handle, bool pinned);
/* Lets the wrapper be collected while the object has this many references. An owner's `rank` is below those of what it
 * owns. */
void watch_release(Handle *handle, guint references, guint rank);
/* Has the object freed as soon as its wrapper has been collected, whatever its references. */
void watch_for_garbage(Handle *handle);
/* Undoes watch_release(), for a wrapper that is alive. */
void watch_stop(Handle *handle);
/* For one that has been collected. */
void watch_forget(Handle *handle);
/* Frees the objects whose wrappers have been collected. C must not be using any of them. */
void watch_free_garbage(void);
/* Frees the garbage that holds nothing, which is safe at any time. */
void watch_free_leaves(void);
