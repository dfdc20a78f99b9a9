import type GLib from "girder-gtk/gi/GLib";
import { defineMembers } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";

export default {
  namespace: "GLib",
  decorate: {
    Bytes: (cls) =>
      defineMembers<GLib.Bytes>(cls.prototype, {
        toArray(): Uint8Array {
          return this.getData() ?? new Uint8Array();
        },
      }),
  },
} satisfies Extension;
