/* A `Gst.MapInfo` points into its buffer's memory from `map` to `unmap`, and GStreamer leaves the pointer in it. */
import { defineMethod } from "../../members/define.js";
import type { BoundClass, Extension } from "../../types/extension.js";

type Method = (this: object, ...args: unknown[]) => unknown;

/** By each info that is mapped, the buffer or memory, which has to live as long. */
const mapped = new WeakMap<object, object>();

function decorateMappable({ prototype }: BoundClass): void {
  const methods = prototype as Record<string, Method | undefined>;
  for (const name of ["map", "mapRange", "makeMapped"]) {
    const map = methods[name];
    if (!map) continue;
    defineMethod(prototype, name, function (this: object, ...args: unknown[]): unknown {
      const results = map.apply(this, args) as [result: boolean | object | null, info: object];
      const [result, info] = results;
      if (result) mapped.set(info, result === true ? this : result);
      return results;
    });
  }
  const { unmap } = methods;
  defineMethod(prototype, "unmap", function (this: object, info: object): void {
    if (!mapped.delete(info)) throw new Error("Gst.MapInfo: unmap takes what map returned, and only once");
    unmap?.call(this, info);
  });
}

function decorateInfo({ prototype }: BoundClass): void {
  const field = Object.getOwnPropertyDescriptor(prototype, "data");
  Object.defineProperty(prototype, "data", {
    ...field,
    get(this: object): unknown {
      if (!mapped.has(this)) throw new Error("Gst.MapInfo.data can only be read between map and unmap");
      return field?.get?.call(this);
    },
  });
}

export default {
  namespace: "Gst",
  decorate: { Buffer: decorateMappable, Memory: decorateMappable, MapInfo: decorateInfo },
} satisfies Extension;
