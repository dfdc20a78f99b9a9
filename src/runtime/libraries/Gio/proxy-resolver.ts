import { defineMembers } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";

export default {
  namespace: "Gio",
  // GIO leaves this slot empty, and then calls it.
  decorate: { SimpleProxyResolver: (cls) => defineMembers(cls.prototype, { isSupported: (): boolean => true }) },
} satisfies Extension;
