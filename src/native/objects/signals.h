/* Signals and closures. */
#pragma once

#include "objects/kept.h"
#include "values/marshal.h"

/* closures.c. Without a signature, a closure converts its values by their GTypes. */
GClosure *closure_new(Kept kept, const Signature *signature);
GClosure *closure_for_signal(Kept kept, const Signature *signature);
Kept *closure_kept(GClosure *closure);
/* Leaves the result in `result`, which the caller unsets. */
void signal_emit(guint id, GQuark detail, gpointer instance, const Arg *params, GValue *result);
