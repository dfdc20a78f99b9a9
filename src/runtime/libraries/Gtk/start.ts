import { requireDisplay, tryToStart } from "../../loop/startup.js";
import type { Extension } from "../../types/extension.js";
import type { TypeInfo } from "../../types/gtypes.js";
import { startLibrary } from "../start.js";

/** These crash without a display, and so do their subclasses. */
const DISPLAY_TYPES = ["GtkWidget", "GtkBuilder", "GtkNativeDialog", "GtkIMContext"];

/** It must not start GTK, or has no need to. */
function comesBeforeStart(label: string): boolean {
  return /\.(isInitialized|disable\w+|setAllowedBackends|checkVersion|get\w+(Version|Age))$|\.(Application|RGBA)\b/.test(
    label,
  );
}

function startFor(namespace: string, label: string, type: TypeInfo | undefined): void {
  if (DISPLAY_TYPES.some((name) => type?.isA(name))) requireDisplay(label);
  else if (type?.isA("GApplication") || comesBeforeStart(label)) return;
  else if (namespace === "Gtk" || namespace === "Gdk") tryToStart();
  startLibrary(namespace);
}

export default {
  namespace: "Gtk",
  beforeUse: startFor,
  symbols: {
    // With no display, the C function ends the process.
    init: () => (): void => requireDisplay("Gtk.init"),
    initCheck: () => tryToStart,
  },
} satisfies Extension;
