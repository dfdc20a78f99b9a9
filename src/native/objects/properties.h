/* A property, as the runtime has bound it. */
#pragma once

#include "values/marshal.h"

typedef struct {
  GParamSpec *pspec;
  Slot instance, value;
  Range range;
  gpointer getter, setter;
  char *setter_name;
} Property;

/* properties.c. On failure each throws. */
const Property *property_get(napi_value id);
gboolean property_take_value(const Property *property, napi_value value, Arg *arg, Scope *scope);
gboolean property_fill_gvalue(const Property *property, napi_value value, Arg arg, GValue *target);

/* property-facts.c */
GParamSpec *pspec_find(GType gtype, const char *name);
Range pspec_range(GParamSpec *pspec);
