/* The `create` functions that node-gtk adds to some records. */
import { describe } from "../describe.js";
import type { BoundClass, Extension } from "../extension.js";
import { defineMethod } from "../members.js";

function addCreate(cls: BoundClass): void {
  defineMethod(cls, "create", (...values: unknown[]): object => {
    const record = new cls() as { init(...values: unknown[]): unknown };
    record.init(...values);
    return record;
  });
}

export const graphene: Extension = {
  namespace: "Graphene",
  decorate: { Rect: addCreate, Point: addCreate, Size: addCreate },
};

export const gdk: Extension = {
  namespace: "Gdk",
  decorate: {
    RGBA: (cls) =>
      defineMethod(cls, "create", (text: unknown): object => {
        const color = new cls() as { parse(text: unknown): boolean };
        if (!color.parse(text)) throw new RangeError(`Gdk.RGBA.create: ${describe(text)} is not a colour`);
        return color;
      }),
  },
};
