/* GTypes whose behaviour is written in JavaScript. */
#pragma once

#include "js/js.h"

/* The nearest implementation in C of the virtual method at `offset`, or NULL. */
gpointer class_native_virtual(gpointer instance, GType interface, gsize offset);
GParamSpec *pspec_from_js(napi_value description);
