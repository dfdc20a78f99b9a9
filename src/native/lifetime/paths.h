/* Following a row's path from an object. */
#pragma once

#include "lifetime/traits.h"

/* A borrowed object, or NULL. `key` is the quark under which a widget has the tables of its templates. */
gpointer path_follow(Path path, gpointer object, GQuark key);
/* A new reference. NULL also where the object has no such property. */
gpointer path_read_property(gpointer object, const char *name);
/* Turns a reference into a borrowed pointer. NULL if nobody else held the object. */
gpointer path_borrow(gpointer object);
