import { describe } from "../../errors/describe.js";
import { defineMethod } from "../../members/define.js";
import type { Extension } from "../../types/extension.js";

export default {
  namespace: "Gdk",
  decorate: {
    RGBA: (cls) =>
      defineMethod(cls, "create", (text: unknown): object => {
        const color = new cls() as { parse(text: unknown): boolean };
        if (!color.parse(text)) throw new RangeError(`Gdk.RGBA.create: ${describe(text)} is not a colour`);
        return color;
      }),
  },
} satisfies Extension;
