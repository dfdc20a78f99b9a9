import type { Addition } from "./additions.js";

/** The constructors whose result has a fixed signature: name, signature, and the type that they take. */
const MAKERS = [
  ["newBoolean", "b", "boolean"],
  ["newByte", "y", "number"],
  ["newInt16", "n", "number"],
  ["newUint16", "q", "number"],
  ["newInt32", "i", "number"],
  ["newUint32", "u", "number"],
  ["newInt64", "x", "number | bigint"],
  ["newUint64", "t", "number | bigint"],
  ["newHandle", "h", "number"],
  ["newDouble", "d", "number"],
  ["newString", "s", "string"],
  ["newObjectPath", "o", "string"],
  ["newSignature", "g", "string"],
  ["newStrv", "as", "readonly string[]"],
  ["newVariant", "v", "Variant"],
] as const;

function unpackMethod(name: string, depth: string, doc: string): string {
  const result = `gi.VariantOutput<T, VariantKind, "${depth}">`;
  return `/** ${doc} */
${name}<T extends string>(this: { readonly $signature: T }): ${result};
/** ${doc} Throws unless the variant has this signature. */
${name}<T extends string>(signature: T): ${result};`;
}

/** The declarations of src/runtime/variant/. */
export const VARIANT_ADDITIONS: readonly Addition[] = [
  {
    symbol: "GLib",
    members: {
      VariantKind: `/** Types only: lets the types of signatures refer to \`Variant\`. */
export interface VariantKind extends gi.VariantKind {
  readonly variant: Variant<this["signature"]>;
}`,
    },
  },
  {
    symbol: "GLib.Variant",
    typeParameters: "<S extends string = string>",
    wraps: MAKERS.map(([name]) => name),
    statics: Object.fromEntries(
      MAKERS.map(([name, signature, type]) => [
        name,
        `/** Makes a variant of the type \`${signature}\`. */\nstatic ${name}(value: ${type}): Variant<"${signature}">;`,
      ]),
    ),
    members: {
      constructor: `/** Makes a variant from a signature and a value that fits it: \`new GLib.Variant("(si)", ["a", 1])\`. */
constructor(signature: S, value: NoInfer<gi.VariantInput<S, VariantKind>>);`,
      $signature: "/** Types only: the signature. */\nreadonly $signature: S;",
      unpack: unpackMethod("unpack", "shallow", "The value. What is inside a container stays a variant."),
      deepUnpack: unpackMethod("deepUnpack", "deep", "The value, with everything unpacked but what is in a `v`."),
      recursiveUnpack: unpackMethod("recursiveUnpack", "recursive", "The value, with everything unpacked."),
    },
  },
];
