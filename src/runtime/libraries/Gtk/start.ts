import { requireDisplay, startFor, tryToStart } from "../../loop/startup.js";
import type { Extension } from "../../types/extension.js";

export default {
  namespace: "Gtk",
  beforeUse: startFor,
  symbols: {
    // With no display, the C function ends the process.
    init: () => (): void => requireDisplay("Gtk.init"),
    initCheck: () => tryToStart,
  },
} satisfies Extension;
