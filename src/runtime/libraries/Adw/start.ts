import { initOnce, requireDisplay } from "../../loop/startup.js";
import type { Extension } from "../../types/extension.js";

export function startAdw(): void {
  initOnce("Adw", "adw_init");
}

export default {
  namespace: "Adw",
  beforeUse(_, label, type) {
    // It crashes without a display.
    if (type?.isA("AdwStyleManager")) requireDisplay(label);
  },
  symbols: {
    init: () => (): void => {
      requireDisplay("Adw.init");
      startAdw();
    },
  },
} satisfies Extension;
