/* What Node-API lacks, and V8 has. */
#pragma once

#include "js/js.h"

/* Throws on an engine that lacks one of the symbols. */
gboolean v8_start(void);
/* A pointer, as the host's constructors take it. */
napi_value v8_external(gpointer pointer);
/* Points a strong v8::Persistent at another value. */
void v8_reset_persistent(gpointer *persistent, napi_value value);

/* Runs at the start or the end of a garbage collection, and must not run JavaScript. */
typedef void (*V8Collection)(gpointer isolate, int kind, int flags);
#define V8_MAJOR_COLLECTION 4
/* FALSE on an engine that lacks the symbols. */
gboolean v8_watch_collections(V8Collection before, V8Collection after);
/* Runs `body` as if no JavaScript were on the stack: what Node's callbacks throw in it is uncaught. */
void v8_run_as_outermost(void (*body)(void));
