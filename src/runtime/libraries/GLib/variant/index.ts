import type GLibNamespace from "girder-gtk/gi/GLib";
import type { BoundClass, Extension } from "../../../types/extension.js";
import { decorateVariantBuilder, decorateVariantDict } from "./builders.js";
import { decorateVariant } from "./variant.js";
import { decorateVariantType } from "./variant-type.js";

type Library = typeof GLibNamespace;

/** While a class is decorated, its namespace already has it. */
const using =
  (decorate: (GLib: Library) => unknown) =>
  (_class: BoundClass, namespace: unknown): BoundClass | undefined =>
    decorate(namespace as Library) as BoundClass | undefined;

export default {
  namespace: "GLib",
  decorate: {
    Variant: using(decorateVariant),
    VariantBuilder: using(decorateVariantBuilder),
    VariantDict: using(decorateVariantDict),
    VariantType: using(decorateVariantType),
  },
} satisfies Extension;
