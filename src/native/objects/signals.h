/* Signals and closures. */
#pragma once

#include "objects/kept.h"
#include "values/marshal.h"

/* Without a signature, a closure converts its values by their GTypes. */
GClosure *closure_new(Kept kept, const Signature *signature);
/* Leaves the result in `result`, which the caller unsets. */
void signal_emit(guint id, GQuark detail, gpointer instance, const Arg *params, GValue *result);
