import type { Extension } from "../../types/extension.js";

export default {
  namespace: "Adw",
  subclassing: () => ({ Swipeable: { required: "getCancelProgress getDistance getProgress getSnapPoints" } }),
} satisfies Extension;
