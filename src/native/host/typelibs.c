/* What Girder asks of libgirepository itself. Through node-gtk, the name of each member would cost several calls and a wrapper. */
#include <gmodule.h>

#include "js/js.h"

#ifdef __APPLE__
#define GIREPOSITORY "libgirepository-1.0.1.dylib"
#else
#define GIREPOSITORY "libgirepository-1.0.so.1"
#endif

/* GIInfoType and GIFunctionInfoFlags */
enum { INFO_OBJECT = 7, INFO_INTERFACE = 8, INFO_UNION = 11, IS_METHOD = 1 };

/* libgirepository is loaded with node-gtk, and the addon does not link it. */
static gpointer find(const char *format, const char *kind, const char *part) {
  static GModule *library;
  if (!library) library = g_module_open(GIREPOSITORY, G_MODULE_BIND_LAZY);
  g_autofree char *name = g_strdup_printf(format, kind, part);
  gpointer address = NULL;
  return library && g_module_symbol(library, name, &address) ? address : NULL;
}

/* node-gtk asks for the newest GIRepository, and GLib 2.80 brought one that describes another library. Once the right one
 * is loaded, it gets that. */
JS_EXPORT(loadOwnTypelib, load_own_typelib) {
  gpointer (*require)(gpointer, const char *, const char *, int, GError **) = find("g_%s_%s", "irepository", "require");
  g_autoptr(GError) error = NULL;
  if (!require) js_throw(PLAIN_ERROR, "Girder cannot find " GIREPOSITORY ", which node-gtk is built on");
  else if (!require(NULL, "GIRepository", "2.0", 0, &error))
    js_throw(PLAIN_ERROR, "%s\nRun \"npx girder doctor\" to see what to install.", error->message);
  return NULL;
}

static void append_in_camel_case(GString *names, const char *name) {
  gboolean starts_word = FALSE;
  for (const char *c = name; *c; c++) {
    if (*c == '_' || *c == '-') starts_word = c != name;
    else {
      g_string_append_c(names, starts_word ? g_ascii_toupper(*c) : *c);
      starts_word = g_ascii_isdigit(*c);
    }
  }
  g_string_append_c(names, ' ');
}

static void append_members(GString *names, gpointer info, const char *kind, const char *plural, const char *singular) {
  static const char *(*get_name)(gpointer);
  static int (*get_flags)(gpointer);
  static void (*unref)(gpointer);
  if (!unref) {
    get_name = find("g_%s_info_%s", "base", "get_name");
    get_flags = find("g_%s_info_%s", "function", "get_flags");
    unref = find("g_%s_info_%s", "base", "unref");
  }
  int (*count)(gpointer) = find("g_%s_info_get_n_%s", kind, plural);
  gpointer (*get)(gpointer, int) = find("g_%s_info_get_%s", kind, singular);
  if (!get_name || !get_flags || !unref || !count || !get) {
    js_throw(PLAIN_ERROR, "This libgirepository does not fit Girder: it cannot list the %s of a type", plural);
    return;
  }
  gboolean are_functions = g_str_equal(singular, "method");
  for (int i = 0, total = count(info); i < total; i++) {
    gpointer member = get(info, i);
    if (!are_functions || get_flags(member) & IS_METHOD) append_in_camel_case(names, get_name(member));
    unref(member);
  }
}

/* typelibMembers(address): the address comes from node-gtk's wrapper of a GIBaseInfo. */
JS_EXPORT(typelibMembers, list_members) {
  JS_ARGUMENTS(1);
  gpointer entry = GSIZE_TO_POINTER((gsize)js_to_number(argv[0], 0));
  int (*get_type)(gpointer) = find("g_%s_info_%s", "base", "get_type");
  if (!get_type) return js_throw(PLAIN_ERROR, "libgirepository's functions were not found"), NULL;
  int type = get_type(entry);
  const char *kind = type == INFO_OBJECT      ? "object"
                     : type == INFO_INTERFACE ? "interface"
                     : type == INFO_UNION     ? "union"
                                              : "struct";
  g_autoptr(GString) names = g_string_new(NULL);
  append_members(names, entry, kind, "methods", "method");
  if (type == INFO_OBJECT || type == INFO_INTERFACE) append_members(names, entry, kind, "properties", "property");
  else append_members(names, entry, kind, "fields", "field");
  return js_string(names->str);
}
