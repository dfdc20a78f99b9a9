/* A plain value for a breakpoint's setter takes the type of its property. */
import type { BoundClass, Extension } from "../../types/extension.js";
import { convertLastArgument, eachWithKey, toPropertyValue } from "../GObject/plain-values.js";

function decorateBreakpoint({ prototype }: BoundClass): void {
  convertLastArgument(prototype, "addSetter", (_self: unknown, object: unknown, name: unknown, content: unknown) =>
    toPropertyValue(content ?? null, "Adw.Breakpoint.addSetter", object, name),
  );
  convertLastArgument(
    prototype,
    "addSetters",
    (_self: unknown, objects: unknown[], names: unknown[], values: unknown) =>
      eachWithKey(names, values, (content, name, index) =>
        toPropertyValue(content, "Adw.Breakpoint.addSetters", objects?.[index], name),
      ),
  );
}

export default { namespace: "Adw", decorate: { Breakpoint: decorateBreakpoint } } satisfies Extension;
