/* An application needs the session bus and a display, and each takes milliseconds to open. So they open side by side. */
#include "js/js.h"

/* The reference is never dropped: while it is held, GTK and the application share one connection. */
static gpointer open_bus(G_GNUC_UNUSED gpointer unused) { return g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL); }

JS_EXPORT(openSessionBus, session_bus_open) {
  GThread *thread = g_thread_try_new("girder-bus", open_bus, NULL, NULL);
  if (thread) g_thread_unref(thread);
  return NULL;
}
