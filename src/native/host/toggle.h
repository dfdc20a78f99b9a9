/* Whether the collector may take an object's wrapper. The host decides by the reference count, unless told here. */
#pragma once

#include "js/js.h"

/* What the host knows of one wrapper. It lasts until the idle that follows the wrapper's collection. */
typedef struct HostRecord HostRecord;

/* FALSE where the host lacks what host_weaken() needs. */
gboolean host_can_weaken(void);
/* NULL for an object that the host has not wrapped. */
HostRecord *host_record_of(GObject *object);
/* Makes the wrapper weak although C holds the object. */
void host_weaken(HostRecord *record);
/* Makes it weak or strong by the reference count again. */
void host_restore(GObject *object);
/* Whether the host calls JavaScript for virtual methods of the type. It would make a bare wrapper for one of those. */
gboolean host_overrides_virtuals(GType gtype);
/* These two only read memory, so they are safe during a collection. */
gboolean host_is_collected(const HostRecord *record);
gboolean host_is_disposed(const HostRecord *record);
/* Drops the reference of a collected wrapper. Once the object has been disposed, the host no longer does. */
void host_release(GObject *object);
/* Undoes that for an object that is still not disposed, before the host's idle. */
void host_retain(GObject *object, HostRecord *record);
