/* Values between JavaScript and C. On failure each function throws and returns FALSE or NULL. */
#pragma once

#include "values/types.h"

/* What must be released after a call. */
typedef struct {
  GDestroyNotify release;
  gpointer data;
  /* C takes it over, unless the call never happens. */
  gboolean given;
} Cleanup;

typedef struct {
  GArray *cleanups;
  /* The values outlive this stack frame, as an asynchronous call's do. */
  gboolean lasting;
  gsize scratch_used;
  char scratch[256];
} Scope;

static inline void scope_init(Scope *scope, gboolean lasting) {
  scope->cleanups = NULL;
  scope->lasting = lasting;
  scope->scratch_used = 0;
}
gpointer scope_add(Scope *scope, GDestroyNotify release, gpointer data, gboolean given);
/* Keeps a JavaScript value, and so its memory, for as long as a lasting scope. */
void scope_keep(Scope *scope, napi_value value);
/* Runs the cleanups, which may be NULL. `delivered` says that C has taken what it was given. */
void cleanups_run(GArray *cleanups, gboolean delivered);
static inline void scope_close(Scope *scope, gboolean delivered) {
  if (scope->cleanups) cleanups_run(g_steal_pointer(&scope->cleanups), delivered);
}

/* `length` gets, or gives, the number of elements of a C array. It may be NULL, or -1. */
gboolean to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope, gsize *length);
napi_value to_js(const Slot *slot, Arg arg, gssize length);

/* scalars.c */
gboolean scalar_to_c(const Slot *slot, napi_value value, Arg *arg);
napi_value scalar_to_js(const Type *type, Arg arg);
gboolean range_check(const Range *range, const Slot *slot, napi_value value, Arg arg);

/* marshal.c */
gboolean string_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope);
GError *error_from_js(napi_value value);
napi_value error_to_js(const GError *error);
/* The boxed type that carries any JavaScript value. */
GType any_get_type(void);

/* instances.c */
gboolean instance_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope);
/* The instance behind a handle that the runtime took from a wrapper. */
gpointer instance_from_handle(const Slot *slot, napi_value handle);
/* Takes over a floating reference. */
napi_value object_to_js(GObject *object, Transfer transfer);
/* Leaves a floating reference to its owner. */
napi_value object_lend_to_js(GObject *object);
napi_value fundamental_to_js(const Slot *slot, gpointer instance);

/* records.c */
gboolean record_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope);
napi_value record_to_js(const Type *type, gpointer record, Transfer transfer);
/* Takes over `memory`, which came from g_malloc0(). */
napi_value record_from_memory(const Type *type, gpointer memory);
void record_assign(const Type *type, gpointer target, gconstpointer source);

/* containers-in.c and containers-out.c */
gboolean container_to_c(const Slot *slot, napi_value value, Arg *arg, Scope *scope, gsize *length);
napi_value container_to_js(const Slot *slot, gpointer container, gssize length);
static inline gsize item_size(const Type *array) {
  return array->inline_items ? array->item->size : type_size(array->item);
}
/* Lists and hash tables hold these behind a pointer, and smaller numbers in the pointer itself. */
static inline gboolean item_is_boxed(const Type *type) { return type->kind >= KIND_INT64 && type->kind <= KIND_DOUBLE; }

/* gvalues.c. The Arg borrows from the GValue; the GValue copies from the Arg. */
Arg gvalue_get(const GValue *value);
void gvalue_set(GValue *value, Arg arg);
napi_value gvalue_to_js(const GValue *value);
gboolean gvalue_from_js(GValue *target, const char *label, napi_value value);
