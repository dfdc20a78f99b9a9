/* What a callback, a virtual method or a signal handler returns, on its way to C. */
#include "calls/upcall.h"

/* By the name of an enum. */
static GHashTable *safe_answers;
G_LOCK_DEFINE_STATIC(safe_answers);

/* setSafeAnswer(type, value): for an enum whose 0 is no harmless answer. */
JS_EXPORT(setSafeAnswer, upcall_set_safe_answer) {
  JS_ARGUMENTS(2);
  const Type *type = type_get(argv[0]);
  if (!type) return NULL;
  G_LOCK(safe_answers);
  if (!safe_answers) safe_answers = g_hash_table_new(g_str_hash, g_str_equal);
  g_hash_table_insert(safe_answers, type->name, GINT_TO_POINTER((int)js_to_number(argv[1], 0)));
  G_UNLOCK(safe_answers);
  return NULL;
}

Arg upcall_safe_answer(const Signature *signature) {
  const Slot *slot = &signature->result;
  Arg answer = {0};
  /* A count of bytes or a descriptor, which is -1 beside an error. */
  if (signature->throws && (slot->type->kind == KIND_INT32 || slot->type->kind == KIND_INT64)) answer.i = -1;
  gboolean is_needed = !signature->throws && !slot->nullable, is_given = slot->transfer != TRANSFER_NONE;
  static const gpointer no_items[2];
  if (is_needed && (slot->type->kind == KIND_STRING || (slot->type->kind == KIND_ARRAY && slot->type->zero_terminated)))
    answer.p = is_given ? g_malloc0(sizeof no_items) : (gpointer)no_items;
  if (slot->type->kind != KIND_ENUM || !slot->type->name) return answer;
  G_LOCK(safe_answers);
  if (safe_answers) answer.i = GPOINTER_TO_INT(g_hash_table_lookup(safe_answers, slot->type->name));
  G_UNLOCK(safe_answers);
  return answer;
}

/* How many different strings one method of an object, or all callbacks of one type, may have lent out at once. */
#define TEXTS_OF_METHOD 16
#define TEXTS_OF_CALLBACK_TYPE 64

static void free_texts(gpointer texts) { g_queue_free_full(texts, g_free); }

static GQueue *texts_of(gpointer instance, const Slot *slot) {
  static GData *of_callbacks;
  GQuark key = g_quark_from_static_string(slot->label);
  GQueue *texts = instance ? g_object_get_qdata(instance, key) : g_datalist_id_get_data(&of_callbacks, key);
  if (texts) return texts;
  texts = g_queue_new();
  if (instance) g_object_set_qdata_full(instance, key, texts, free_texts);
  else g_datalist_id_set_data(&of_callbacks, key, texts);
  return texts;
}

/* C expects a string that it does not own to last until the object changes. The same text keeps its address. */
static char *lend_text(gpointer instance, const Slot *slot, const char *text) {
  GQueue *texts = texts_of(instance, slot);
  GList *known = g_queue_find_custom(texts, text, (GCompareFunc)g_strcmp0);
  char *lent = known ? known->data : g_strdup(text);
  if (known) g_queue_delete_link(texts, known);
  g_queue_push_head(texts, lent);
  /* The C function that is running may be collecting many. */
  if (texts->length > (instance ? TEXTS_OF_METHOD : TEXTS_OF_CALLBACK_TYPE)) js_defer(g_free, g_queue_pop_tail(texts));
  return lent;
}

static gboolean is_result(const Param *param) {
  return param->role == ROLE_VALUE && param->direction != DIRECTION_IN && !param->caller_allocates;
}

static gboolean result_to_c(const Upcall *upcall, const Slot *slot, napi_value value, Arg *arg, Scope *scope) {
  gsize length = 0;
  if (!value) return FALSE;
  if (js_typeof(value) == napi_undefined) return TRUE;
  gboolean is_lent_text = slot->type->kind == KIND_STRING && slot->transfer == TRANSFER_NONE && scope->lasting;
  Scope brief;
  scope_init(&brief, FALSE);
  gboolean converted = to_c(slot, value, arg, is_lent_text ? &brief : scope, &length);
  if (converted && is_lent_text && arg->p) arg->p = lend_text(upcall->instance, slot, arg->p);
  scope_close(&brief, FALSE);
  int index = slot->type->length_index;
  const Param *count = converted && index >= 0 ? &upcall->signature->params[index] : NULL;
  if (count && count->direction != DIRECTION_IN && upcall->params[index].p)
    arg_store(count->slot.type, upcall->params[index].p, (Arg){.u = length});
  return converted;
}

static void release_delivered(gpointer cleanups) { cleanups_run(cleanups, TRUE); }

Arg upcall_take_results(const Upcall *upcall, napi_value returned) {
  const Signature *signature = upcall->signature;
  gboolean has_result = signature->result.type->kind != KIND_VOID && !signature->skips_result;
  int count = has_result, next = 0;
  for (int i = 0; i < signature->param_count; i++) count += is_result(&signature->params[i]);
  Arg result = {.i = signature->skips_result && signature->result.type->kind == KIND_BOOLEAN}, outs[MAX_PARAMS];
  if (!count) return result;
  if (count > 1 && !js_is_array(returned)) {
    js_refuse(TYPE_ERROR, signature->result.label, returned, "an array of %d results", count);
    return upcall_safe_answer(signature);
  }

  Scope scope;
  scope_init(&scope, !upcall->result_value || count > has_result);
  gboolean converted = TRUE;
#define NEXT_RESULT (count == 1 ? returned : js_at(returned, next++))
  if (has_result) converted = result_to_c(upcall, &signature->result, NEXT_RESULT, &result, &scope);
  for (int i = 0; converted && i < signature->param_count; i++) {
    const Param *param = &signature->params[i];
    if (!is_result(param)) continue;
    outs[i] = upcall->params[i].p ? arg_load(param->slot.type, upcall->params[i].p) : (Arg){0};
    Slot slot = param->slot;
    if (!upcall->params[i].p) slot.transfer = TRANSFER_NONE;
    converted = result_to_c(upcall, &slot, NEXT_RESULT, &outs[i], &scope);
  }
  if (!converted) return scope_close(&scope, FALSE), upcall_safe_answer(signature);
  for (int i = 0; i < signature->param_count; i++)
    if (is_result(&signature->params[i]) && upcall->params[i].p)
      arg_store(signature->params[i].slot.type, upcall->params[i].p, outs[i]);
  if (upcall->result_value && has_result) gvalue_set(upcall->result_value, result);
  /* C reads what it only borrows after this returns. */
  if (!scope.lasting || !scope.cleanups) scope_close(&scope, TRUE);
  else if (upcall->thread_call) thread_call_lend(upcall->thread_call, release_delivered, scope.cleanups);
  else js_defer(release_delivered, scope.cleanups);
  return result;
}
