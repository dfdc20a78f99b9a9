import type { Ownership } from "../ownership-schema.js";

export const gtkSourceOwnership: Ownership = {
  namespace: "GtkSource",
  loadedWith: "Gtk",
  version: "5",
  edges: () => [],
};
