import { defineMembers } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";

interface ListModel {
  getNItems(): number;
  getItem(position: number): unknown;
}

export default {
  namespace: "Gio",
  decorate: {
    ListModel: (cls) =>
      defineMembers<ListModel>(cls.prototype, {
        *[Symbol.iterator](): Generator<unknown> {
          for (let position = 0; position < this.getNItems(); position++) yield this.getItem(position);
        },
      }),
  },
} satisfies Extension;
