/* Who holds whom. docs/memory.md describes it for users, and count.c has the method. */
#pragma once

#include "objects/handles.h"

/* Throws and returns NULL if the runtime cannot describe the type. */
const struct Traits *lifetime_traits(GType gtype);
/* A wrapper has got its handle, and has been collected. */
void lifetime_begin(Handle *handle);
void lifetime_end(Handle *handle);
/* The object is passed to C, which may take a reference to it or give it more to hold. */
void lifetime_touch(Handle *handle);
/* Set during a slice of a count. JavaScript runs then only to answer a getter, and its calls are no touches. */
extern gboolean lifetime_is_counting;
/* The object is disposed. It owns nothing, and its handle drops the wrapper's reference in the end. */
void lifetime_give_up(Handle *handle);

/* Set while there are objects whose wrappers have been collected. Until they are freed, weak pointers lead to them. */
extern gboolean lifetime_has_garbage;
/* Does nothing while C is on the stack, which may be using one of them. */
void lifetime_free_garbage(void);
/* Whether the object is among those that are being freed right now. */
gboolean lifetime_is_going(GObject *object);

/* Tells the collector the size of a struct that this wrapper frees. */
void lifetime_weigh_record(napi_value wrapper, GType gtype, gpointer record);
/* The C function that answers for an interface's method once the wrapper that implemented it is gone, or NULL. */
gpointer lifetime_stand_in(GType interface, gsize offset);
