/* What happens to a handle over its life. */
#include "lifetime/lifetime.h"
#include "host/toggle.h"
#include "lifetime/count.h"
#include "lifetime/schedule.h"
#include "lifetime/watch.h"
#include "lifetime/weights.h"

void lifetime_touch(Handle *handle) {
  handle->untouched = FALSE;
  watch_pin(handle, TRUE);
  schedule_count();
}

void lifetime_begin(Handle *handle) {
  const Traits *traits = handle->traits;
  if (watch_start() && traits->awaits_count) {
    schedule_newcomer();
    lifetime_touch(handle);
  }
  weights_add(traits->weight);
  if (traits->is_object && weights_measure(handle->instance, traits)) {
    /* A loop that never yields still gets its memory back. */
    watch_for_garbage(handle);
    watch_free_leaves();
  } else if (traits->size_factor) {
    /* It may grow, and a count measures it again. */
    schedule_count();
  }
  weights_report();
}

void lifetime_end(Handle *handle) {
  watch_forget(handle);
  weights_add(-handle->traits->weight);
}

void lifetime_give_up(Handle *handle) {
  handle->unref = (GDestroyNotify)host_release;
  count_unlink(handle);
}
