/* Quick looks at the values that loops pass again and again, which spare the runtime's check unless they find fault. */
#pragma once

#include "values/marshal.h"

typedef struct Probe Probe;

/* NULL if `description` is undefined. `ProbeDescription` in runtime/checks/calls.ts has its shape. */
Probe *probe_read(napi_value description);
/* `args` are the instance and the parameters, and `argv` what JavaScript gave. FALSE if the check has thrown. */
gboolean probe_passes(const Probe *probe, const Signature *signature, const Arg *args, const napi_value *argv);
gboolean snapshot_is_finished(gconstpointer object);
