#include "objects/handles.h"
#include "objects/kept.h"
#include "values/marshal.h"

Kept kept_strongly(napi_value function) { return (Kept){.function = js_ref(function)}; }

Kept kept_by(gpointer owner, napi_value function, double key) {
  Kept kept = {.owner = owner, .key = key};
  napi_create_reference(js, function, 0, &kept.function);
  return kept;
}

void kept_release(Kept *kept) {
  js_unref(kept->function);
  /* Keys are never used twice, so it does no harm if another object has the owner's address by now. */
  napi_value owner = kept->owner ? handle_find_wrapper(kept->owner) : NULL;
  if (owner) CALL_HOOK(HOOK_FORGET, owner, js_number(kept->key));
}
