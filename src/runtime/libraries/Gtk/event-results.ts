import type { Extension } from "../../types/extension.js";

export default {
  namespace: "Gtk",
  symbols: { EVENT_STOP: () => true, EVENT_CONTINUE: () => false },
} satisfies Extension;
