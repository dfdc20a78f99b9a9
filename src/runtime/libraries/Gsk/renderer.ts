import type { AnyFunction } from "../../host/addon.js";
import type { BoundClass, Extension } from "../../types/extension.js";
import { defineMethod } from "../../members/define.js";

/** GSK ends the process when it frees a renderer that is still realized, so those are kept. */
const realized = new Set<object>();

function decorateRenderer(cls: BoundClass): void {
  const prototype = cls.prototype as Record<string, AnyFunction | undefined>;
  for (const name of ["realize", "realizeForDisplay", "unrealize"]) {
    const call = prototype[name];
    if (!call) continue;
    defineMethod(prototype, name, function (this: object, ...args: unknown[]): unknown {
      const result = call.apply(this, args);
      if (name === "unrealize") realized.delete(this);
      else realized.add(this);
      return result;
    });
  }
}

export default { namespace: "Gsk", decorate: { Renderer: decorateRenderer } } satisfies Extension;
