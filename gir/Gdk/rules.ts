import type { CallRule } from "../rules-schema.js";

export const gdkCallRules = (): CallRule[] => [
  {
    of: "Gdk.MemoryTexture",
    members: "new",
    check: "Gdk.pixels",
    reason: "GDK reads the rows without looking where the bytes end",
  },
  {
    of: "Gdk.Texture",
    takes: ["resource_path:"],
    check: "Gio.resource",
    reason: "GDK ends the process over a resource that is not there",
  },
  {
    takes: [":Gdk.Snapshot"],
    when: "first",
    check: "Gtk.unfinishedSnapshot",
    reason: "a finished snapshot has no state left to draw into",
  },
];
