import { CHILDREN } from "../Gtk/ownership-widgets.js";
import type { Edge, Ownership } from "../ownership-schema.js";

const edges = (): Edge[] => [
  {
    reason: "a view has a reference of its own to a source buffer",
    paths: { GtkSourceView: "buffer.:GtkSourceBuffer" },
  },
  {
    reason: "a gutter lists its renderers, besides being their parent",
    ...CHILDREN,
    paths: { GtkSourceGutter: "." },
    onward: ":GtkSourceGutterRenderer",
  },
];

export const gtkSourceOwnership: Ownership = {
  namespace: "GtkSource",
  version: "5",
  minorVersion: "gtk_source_get_minor_version",
  edges,
};
