import type GLib from "girder-gtk/gi/GLib";
import type { VariantInput, VariantKind, VariantOutput } from "../runtime/declarations.js";

interface Variants extends VariantKind {
  readonly variant: GLib.Variant<this["signature"]>;
}

/** What `deepUnpack` gives for a signature. */
export type Unpacked<Signature extends string> = VariantOutput<Signature, Variants, "deep">;

/** What `new GLib.Variant` takes for a signature. */
export type Packable<Signature extends string> = VariantInput<Signature, Variants>;
