import type { Edge, Ownership } from "../ownership-schema.js";

export const gioOwnership: Ownership = {
  namespace: "Gio",
  care: () => [
    {
      reason: "nothing in C holds a monitor, and it reports until it is cancelled",
      types: "GFileMonitor",
      awaitsCount: true,
      work: { function: "g_file_monitor_is_cancelled", is: false, signals: ["changed"] },
    },
    {
      reason: "GIO holds these monitors weakly, and they cannot be cancelled",
      types: "GVolumeMonitor GAppInfoMonitor GUnixMountMonitor",
      awaitsCount: true,
      work: {
        signals: ["changed", "mounts-changed", "mountpoints-changed", "mount-pre-unmount"]
          .concat(["added", "changed", "removed"].flatMap((what) => [`mount-${what}`, `volume-${what}`]))
          .concat(
            ["changed", "connected", "disconnected", "eject-button", "stop-button"].map((what) => `drive-${what}`),
          ),
      },
    },
    {
      reason: "a server takes connections until it is stopped",
      types: "GDBusServer",
      awaitsCount: true,
      work: { function: "g_dbus_server_is_active", is: true, signals: ["new-connection"] },
    },
    {
      reason: "what has been written",
      types: "GMemoryOutputStream",
      size: { functions: "g_memory_output_stream_get_size", wide: true },
    },
  ],
  edges: (): Edge[] => [
    { reason: "a store holds each item", kind: "items", paths: { GListStore: "." } },
    {
      reason: "an action holds its object, and has no getter for it",
      kind: "private",
      paths: { GPropertyAction: "." },
      onward: ":GObject",
    },
    { reason: "a group holds each action", kind: "actions", paths: { GSimpleActionGroup: "." } },
    {
      reason: "a stream holds the one that it wraps",
      paths: {
        GFilterInputStream: "base-stream",
        GFilterOutputStream: "base-stream",
        GConverterInputStream: "converter",
        GConverterOutputStream: "converter",
      },
    },
  ],
  calls: () => [
    {
      reason: "GDBus expects the answer to use up the invocation's reference, and the bindings give it another",
      calls: "g_dbus_connection_register_object_with_closures",
      givesReference: { argument: 2, parameter: 6 },
    },
  ],
};
