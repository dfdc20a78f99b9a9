/* The tables that drive the addon: types, and the signatures made of them. They live as long as the process. */
#pragma once

#include <ffi.h>

#include "js/js.h"

#if G_BYTE_ORDER != G_LITTLE_ENDIAN
#error "Girder reads a narrow integer from the start of a wide one, which needs a little-endian machine"
#endif

#define MAX_PARAMS 24

typedef enum {
  KIND_VOID,
  KIND_BOOLEAN,
  KIND_INT8,
  KIND_UINT8,
  KIND_INT16,
  KIND_UINT16,
  KIND_INT32,
  KIND_UINT32,
  KIND_INT64,
  KIND_UINT64,
  KIND_FLOAT,
  KIND_DOUBLE,
  KIND_UNICHAR,
  KIND_GTYPE,
  KIND_ENUM,
  KIND_FLAGS,
  /* The kinds from here on are pointers. */
  KIND_POINTER,
  KIND_STRING,
  KIND_ERROR,
  KIND_ANY,
  KIND_CLASS,
  KIND_OBJECT,
  KIND_FUNDAMENTAL,
  KIND_RECORD,
  KIND_CALLBACK,
  KIND_ARRAY,
  KIND_GARRAY,
  KIND_PTR_ARRAY,
  KIND_BYTE_ARRAY,
  KIND_LIST,
  KIND_SLIST,
  KIND_HASH,
} Kind;

typedef struct Signature Signature;
typedef struct Type Type;

struct Type {
  Kind kind;
  char *name;
  GType gtype;
  /* Enums and flags. Without members, every value is valid. */
  gint64 *members;
  guint member_count;
  guint32 mask;
  /* Fundamentals. */
  gpointer (*ref)(gpointer);
  GDestroyNotify unref;
  /* Records: the size is 0 for an opaque one. The functions turn a pointer into a wrapper and back. */
  gsize size;
  napi_ref wrap, address;
  /* The bytes that `wrap` reads, if more than `size`: a typelib gives each bit field a whole number. */
  gsize copied_size;
  /* For a GValue that C only reads: the function that puts a plain value into one. */
  napi_ref pack;
  /* Containers. */
  const Type *key, *item;
  int length_index, fixed_length;
  gboolean zero_terminated, inline_items;
  /* Callbacks. */
  const Signature *signature;
};

typedef enum { TRANSFER_NONE, TRANSFER_CONTAINER, TRANSFER_FULL } Transfer;
typedef enum { DIRECTION_IN, DIRECTION_OUT, DIRECTION_INOUT } Direction;
typedef enum { ROLE_VALUE, ROLE_LENGTH, ROLE_CLOSURE, ROLE_DESTROY, ROLE_SKIP } Role;
typedef enum { LIFETIME_CALL, LIFETIME_ASYNC, LIFETIME_NOTIFIED, LIFETIME_FOREVER } Lifetime;

/* A place that a value passes through. */
typedef struct {
  const Type *type;
  /* Names it in errors: `Gtk.Label.marginTop`. */
  const char *label;
  Transfer transfer;
  gboolean nullable;
} Slot;

/* gtk_widget_get_parent(), where a value is a widget that becomes a child of the instance. */
typedef gpointer (*ParentGetter)(gpointer widget);

typedef struct {
  gboolean applies;
  double min, max;
} Range;

typedef struct {
  Slot slot;
  Direction direction;
  Role role;
  Lifetime lifetime;
  int destroy_index;
  /* The parameter that this one gives the length of, in bytes, or -1. */
  int string_index;
  gboolean caller_allocates;
  /* What JavaScript changes in its copy of this struct goes back to C. */
  gboolean write_back;
  gboolean has_default;
  double default_value;
  Range range;
} Param;

struct Signature {
  char *label;
  /* Its type is NULL where there is no instance. */
  Slot instance;
  Param *params;
  int param_count;
  Slot result;
  gboolean skips_result, throws, is_async, has_string_lengths;
  /* How many values JavaScript gets from a call. */
  int result_count;
  /* Every argument and the result fit an integer register. */
  gboolean words_only;
  ffi_cif cif;
};

/* A value in its widest form: every integer in `i` or `u`, both float types in `d`. */
typedef union {
  gint64 i;
  guint64 u;
  double d;
  gpointer p;
} Arg;

static inline gboolean type_is_pointer(const Type *type) { return type->kind >= KIND_POINTER; }
gsize type_size(const Type *type);
ffi_type *type_ffi(const Type *type);
Arg arg_load(const Type *type, gconstpointer memory);
void arg_store(const Type *type, gpointer memory, Arg arg);

/* These throw and return NULL or FALSE for a bad description. */
const Type *type_get(napi_value id);
const Type *type_for_gtype(GType gtype);
const Signature *signature_get(napi_value id);
gboolean slot_read(Slot *slot, napi_value description);

/* gtypes.c */
napi_value gtype_to_js(GType gtype);
gboolean gtype_from_js(const char *label, napi_value value, GType *gtype);
/* G_TYPE_INVALID where the key is absent. */
GType gtype_read(napi_value object, const char *key);

/* symbols.c: `{ libraries, name }` to an address, or NULL. */
gpointer symbol_read(napi_value object, const char *key);
