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

static gboolean is_own_precondition(const Guard *guard, const char *message) {
  return guard->symbol && g_str_has_prefix(message, guard->symbol) &&
         g_str_has_prefix(message + strlen(guard->symbol), ": assertion '");
}

static Guard *guard_to_blame(void) {
  Guard *guard = current_guard;
  if (!guard || guard->js_depth != js_depth) return NULL;
  return guard->main_depth < 0 || guard->main_depth == g_main_depth() ? guard : NULL;
}

/* `Verdict` in runtime/checks/criticals.ts has the same order. */
typedef enum { VERDICT_PRINT, VERDICT_TAKEN, VERDICT_THROW } Verdict;

static napi_ref judge;

JS_EXPORT(judgeLogsWith, log_judge_with) {
  JS_ARGUMENTS(1);
  if (judge) js_unref(judge);
  judge = js_ref(argv[0]);
  return NULL;
}

static Verdict ask_runtime(gboolean is_critical, const char *domain, const char *message, gboolean may_throw) {
  Entry entry;
  if (!js_enter(&entry)) return VERDICT_PRINT;
  napi_value argv[] = {js_string(is_critical ? "critical" : "warning"), js_string(domain), js_string(message)};
  Verdict verdict = VERDICT_PRINT;
  if (may_throw && judge) verdict = js_to_number(js_call(NULL, js_deref(judge), 3, argv), VERDICT_PRINT);
  bool is_taken = false;
  if (verdict == VERDICT_PRINT) napi_get_value_bool(js, js_call_hook(HOOK_LOG, 3, argv), &is_taken);
  js_leave(&entry);
  return is_taken ? VERDICT_TAKEN : verdict;
}

static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count, gpointer data) {
  if (!(level & (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING)) || !js_is_reachable())
    return g_log_writer_default(level, fields, count, data);
  g_autofree char *message = field_text(fields, count, "MESSAGE");
  g_autofree char *domain = field_text(fields, count, "GLIB_DOMAIN");
  gboolean is_critical = (level & G_LOG_LEVEL_CRITICAL) != 0;
  Guard *guard = guard_to_blame();
  if (guard && is_critical && guard->blame == BLAME_NONE) return G_LOG_WRITER_HANDLED;
  gboolean is_own = guard && is_critical && is_own_precondition(guard, message);
  Verdict verdict =
    is_own ? VERDICT_THROW : ask_runtime(is_critical, domain, message, guard && guard->blame == BLAME_ALL);
  /* The first says what went wrong. The rest follow from it. */
  if (verdict == VERDICT_THROW && !guard->failure) {
    guard->failure = g_steal_pointer(&message);
    guard->refused = is_own;
  }
  return verdict == VERDICT_PRINT ? g_log_writer_default(level, fields, count, data) : G_LOG_WRITER_HANDLED;
}

void log_start(void) { g_log_set_writer_func(write_log, NULL, NULL); }
