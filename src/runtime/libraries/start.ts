import { startAdw } from "./Adw/start.js";
import { startGtkSource } from "./GtkSource/start.js";

/** Runs a loaded library's own init function, if it has one and there is a display. */
export function startLibrary(library: string): void {
  if (library === "Adw") startAdw();
  else if (library === "GtkSource") startGtkSource();
}
