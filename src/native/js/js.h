/* Talking to JavaScript: the environment, the runtime's hooks, errors and small readers. */
#pragma once

#include <gio/gio.h>
#include <node_api.h>

/* GTK belongs to the main thread, so there is one environment. */
extern napi_env js;
/* Set whenever C has called into JavaScript, which may have queued microtasks. */
extern gboolean js_ran;
/* How many calls from C into JavaScript are under way. */
extern int js_depth;

/* The functions that the runtime gives to setHooks(). `Hooks` in runtime/host/addon.ts documents them. */
typedef enum {
  HOOK_DESCRIBE,
  HOOK_REPORT,
  HOOK_WATCH_PROMISE,
  HOOK_MAKE_ERROR,
  HOOK_READ_ERROR,
  HOOK_GTYPE_OF,
  HOOK_TYPE_FOR,
  HOOK_WRAP_OBJECT,
  HOOK_WRAP_FUNDAMENTAL,
  HOOK_ADOPT,
  HOOK_KEEP,
  HOOK_FORGET,
  HOOK_INIT_INSTANCE,
  HOOK_CONSTRUCTED,
  HOOK_DISPOSE,
  HOOK_GET_PROPERTY,
  HOOK_SET_PROPERTY,
  HOOK_LOG,
  HOOK_FLUSH,
  HOOK_COUNT
} Hook;

#define JS_FUNCTION(name) napi_value name(G_GNUC_UNUSED napi_env env, G_GNUC_UNUSED napi_callback_info info)
/* Defines a function that the addon exports as `name`. */
#define JS_EXPORT(name, function) \
  static JS_FUNCTION(function); \
  __attribute__((constructor)) static void export_##function(void) { addon_export(#name, function); } \
  static JS_FUNCTION(function)
void addon_export(const char *name, napi_callback function);
/* Declares `argv`, padded with undefined. */
#define JS_ARGUMENTS(count) \
  napi_value argv[count]; \
  napi_get_cb_info(js, info, &(size_t){count}, argv, NULL, NULL)
/* These return NULL with an exception pending when the function throws. */
#define CALL_HOOK(hook, ...) \
  js_call_hook(hook, sizeof((napi_value[]){__VA_ARGS__}) / sizeof(napi_value), (napi_value[]){__VA_ARGS__})
napi_value js_call_hook(Hook hook, size_t argc, const napi_value *argv);
napi_value js_call(napi_value receiver, napi_value function, size_t argc, const napi_value *argv);
napi_value js_hook(Hook hook);

void js_start(napi_env env);
gboolean js_is_main_thread(void);
gboolean js_is_reachable(void);

/* Brackets work that C starts. js_enter() fails off the main thread and at exit; js_leave() reports what was thrown. */
typedef struct {
  napi_handle_scope scope;
  napi_value outer_exception;
} Entry;
gboolean js_enter(Entry *entry);
void js_leave(Entry *entry);
napi_value js_take_exception(void);

/* Runs `function` soon on the main thread, where it may use JavaScript. Safe from any thread and during collection. */
void js_defer(GDestroyNotify function, gpointer data);

typedef enum { PLAIN_ERROR, TYPE_ERROR, RANGE_ERROR } ErrorClass;
/* Both return FALSE. */
gboolean js_throw(ErrorClass error_class, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Throws "<label> must be <expected>, got <value>". */
gboolean js_refuse(ErrorClass error_class, const char *label, napi_value value, const char *expected, ...)
  G_GNUC_PRINTF(4, 5);

napi_valuetype js_typeof(napi_value value);
gboolean js_is_nullish(napi_value value);
gboolean js_is_array(napi_value value);
napi_value js_null(void);
napi_value js_undefined(void);
napi_value js_boolean(gboolean value);
napi_value js_number(double value);
napi_value js_string(const char *text);
napi_value js_new_object(void);
napi_value js_new_array(void);
napi_value js_function(napi_callback callback, gpointer data);
napi_ref js_ref(napi_value value);
napi_value js_deref(napi_ref ref);
void js_unref(gpointer ref);

void js_set(napi_value object, const char *key, napi_value value);
napi_value js_get(napi_value object, const char *key);
guint js_length(napi_value array);
napi_value js_at(napi_value array, guint index);
/* The readers give NULL, FALSE or the fallback for a value of another type. */
char *js_to_string(napi_value value);
double js_to_number(napi_value value, double fallback);
char *js_get_string(napi_value object, const char *key);
gboolean js_get_flag(napi_value object, const char *key);
double js_get_number(napi_value object, const char *key, double fallback);
/* The index in the NULL-terminated `choices` of the string at `key`, or 0. */
int js_get_choice(napi_value object, const char *key, const char *const *choices);

/* Tables of things that JavaScript knows by a checked index, never by address. */
napi_value table_add(GPtrArray **table, gpointer item);
gpointer table_get(GPtrArray *table, napi_value index);
