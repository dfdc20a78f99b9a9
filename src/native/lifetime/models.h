#pragma once

#include "js/js.h"

/* For a list model whose wrapper may be collected while a view holds it. A change of length would be a touch. */
void models_remember_length(GObject *model);
