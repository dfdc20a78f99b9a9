/* Functions that C holds. */
#pragma once

#include "js/js.h"

/* A JavaScript function that C holds. With an owner, the owner's wrapper keeps it and the reference is weak,
 * so a function that refers to its owner is no obstacle to collection. */
typedef struct {
  napi_ref function;
  gpointer owner;
  double key;
} Kept;
Kept kept_strongly(napi_value function);
Kept kept_by(gpointer owner, napi_value function, double key);
/* Main thread only. */
void kept_release(Kept *kept);
