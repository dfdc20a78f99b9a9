/* When garbage is freed and references are counted. All but the first are safe during a collection. */
#pragma once

#include "js/js.h"

void schedule_start(void);
/* Something has changed: asks for a count in a while. */
void schedule_count(void);
/* There is one more object to count. */
void schedule_newcomer(void);
/* Frees any garbage at the next turn of the loop, and after a major collection starts a count then. */
void schedule_after_collection(gboolean was_major);
