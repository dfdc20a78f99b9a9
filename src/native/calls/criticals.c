#include <string.h>

#include "calls/criticals.h"
#include "js/js.h"

Guard *current_guard;

void guard_throw(Guard *guard, const char *label) {
  js_throw(PLAIN_ERROR, "%s was refused: %s", label, guard->failure);
  g_clear_pointer(&guard->failure, g_free);
}

static char *field_text(const GLogField *fields, gsize count, const char *key) {
  for (gsize i = 0; i < count; i++)
    if (g_str_equal(fields[i].key, key))
      return fields[i].length < 0 ? g_strdup(fields[i].value) : g_strndup(fields[i].value, fields[i].length);
  return g_strdup("");
}

static gboolean is_failed_precondition(const char *message) {
  const Guard *guard = current_guard;
  if (!guard || !guard->symbol) return FALSE;
  if (g_str_equal(guard->symbol, ANY_CRITICAL)) return TRUE;
  if (g_str_equal(guard->symbol, ANY_SYMBOL)) return strstr(message, ": assertion '") != NULL;
  return !guard->failure && g_str_has_prefix(message, guard->symbol) &&
         g_str_has_prefix(message + strlen(guard->symbol), ": assertion '");
}

static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count, gpointer data) {
  if (!(level & (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING)) || !js_is_reachable())
    return g_log_writer_default(level, fields, count, data);
  g_autofree char *message = field_text(fields, count, "MESSAGE");
  g_autofree char *domain = field_text(fields, count, "GLIB_DOMAIN");
  if (level & G_LOG_LEVEL_CRITICAL && is_failed_precondition(message)) {
    if (!current_guard->failure) current_guard->failure = g_steal_pointer(&message);
    return G_LOG_WRITER_HANDLED;
  }
  bool handled = false;
  Entry entry;
  if (js_enter(&entry)) {
    napi_value level_name = js_string(level & G_LOG_LEVEL_CRITICAL ? "critical" : "warning");
    napi_get_value_bool(js, CALL_HOOK(HOOK_LOG, level_name, js_string(domain), js_string(message)), &handled);
    js_leave(&entry);
  }
  return handled ? G_LOG_WRITER_HANDLED : g_log_writer_default(level, fields, count, data);
}

void log_start(void) { g_log_set_writer_func(write_log, NULL, NULL); }
