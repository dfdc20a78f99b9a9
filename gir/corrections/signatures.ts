import type { Correction } from "../correction.js";

/** Parameters and results whose annotations are wrong or missing. */
export const SIGNATURES: readonly Correction[] = [
  {
    symbols: ["Pango.Weight", "Gtk.ResponseType"],
    open: true,
    reason: "any number in its range is valid",
  },
];
