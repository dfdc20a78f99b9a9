/* The `create` functions that node-gtk adds to some records. */
import type { BoundClass, Extension } from "../../types/extension.js";
import { defineMethod } from "../../members/define.js";

function addCreate(cls: BoundClass): void {
  defineMethod(cls, "create", (...values: unknown[]): object => {
    const record = new cls() as { init(...values: unknown[]): unknown };
    record.init(...values);
    return record;
  });
}

export default {
  namespace: "Graphene",
  decorate: { Rect: addCreate, Point: addCreate, Size: addCreate },
} satisfies Extension;
