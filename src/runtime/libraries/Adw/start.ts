import { requireDisplay, startLibrary } from "../../loop/startup.js";
import type { Extension } from "../../types/extension.js";

export default {
  namespace: "Adw",
  symbols: {
    init: () => (): void => {
      requireDisplay("Adw.init");
      startLibrary("Adw");
    },
  },
} satisfies Extension;
