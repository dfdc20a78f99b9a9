/* Tells the collector of the memory that C holds for it, so that it runs when that grows. */
#pragma once

#include "lifetime/traits.h"

/* Safe from any thread and during a collection. */
void weights_add(gssize bytes);
/* Measures an object anew. Its size counts until it is finalized. TRUE if it is large. */
gboolean weights_measure(GObject *object, const Traits *traits);
/* Passes on what has changed, which may cause a collection. */
void weights_report(void);
