import type { Addition } from "../addition.js";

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

/** The declarations of src/runtime/libraries/GLib/variant/. */
export const VARIANT_ADDITIONS: readonly Addition[] = [
  {
    symbol: "GLib",
    members: {
      VariantKind: `/** Types only: lets the types of signatures refer to \`Variant\`. */
export interface VariantKind extends gi.VariantKind {
  readonly variant: Variant<this["signature"]>;
}`,
      VariantTypeOf: `/** Types only: the \`VariantType\` of this kind of variant. */
export type VariantTypeOf<Kind> = VariantType & { readonly $variant: Kind };`,
    },
  },
  {
    symbol: "GLib.Variant",
    typeParameters: "<S extends string = string>",
    wraps: [...MAKERS.map(([name]) => name), "lookupValue"],
    statics: {
      new: `/** Another way to write \`new GLib.Variant(signature, value)\`. */
static "new"<S extends string>(signature: S, value: NoInfer<gi.VariantInput<S, VariantKind>>): Variant<S>;`,
      parse: `/** Reads the text that \`print\` writes, such as \`"(1, 'a')"\`. Throws a \`GError\` if it cannot. */
static parse<S extends string = string>(type: S | VariantType | null, text: string): Variant<S>;`,
      ...Object.fromEntries(
        MAKERS.map(([name, signature, type]) => [
          name,
          `/** Makes a variant of the type \`${signature}\`. */\nstatic ${name}(value: ${type}): Variant<"${signature}">;`,
        ]),
      ),
    },
    members: {
      constructor: `/** Makes a variant from a signature and a value that fits it: \`new GLib.Variant("(si)", ["a", 1])\`. */
constructor(signature: S, value: NoInfer<gi.VariantInput<S, VariantKind>>);`,
      $signature: "/** Types only: the signature. */\nreadonly $signature: S;",
      unpack: unpackMethod("unpack", "shallow", "The value. What is inside a container stays a variant."),
      deepUnpack: unpackMethod("deepUnpack", "deep", "The value, with everything unpacked but what is in a `v`."),
      recursiveUnpack: unpackMethod("recursiveUnpack", "recursive", "The value, with everything unpacked."),
      deep_unpack: unpackMethod("deep_unpack", "deep", "GJS's older name for `deepUnpack`."),
      lookupValue: `/** The value of a key in a dictionary. \`null\` if there is none, or it has another type than expected. */
lookupValue(key: string, expectedType?: VariantType | null): Variant | null;`,
      toString: "/** The value in GLib's text format. */\ntoString(): string;",
    },
  },
  {
    symbol: "GLib.VariantDict",
    members: {
      lookup: `/** The unpacked value of a key. \`null\` if there is none, or it has another type than expected. */
lookup<S extends string = string>(
  key: string,
  type?: S | VariantType | null,
): gi.VariantOutput<S, VariantKind, "deep"> | null;`,
    },
  },
  {
    symbol: "GLib.VariantType",
    typeParameters: "<S extends string = string>",
    wraps: ["new"],
    statics: {
      new: `/** Another way to write \`new GLib.VariantType(signature)\`. */
static "new"<S extends string>(signature: S): VariantType<S>;`,
    },
    members: {
      constructor: '/** The type of a signature such as `"(si)"`. */\nconstructor(signature: S);',
      $variant: "/** Types only: a variant of this type. */\nreadonly $variant: Variant<S>;",
      first: "/** The first member of a tuple or an entry, or `null` if it is empty. */\nfirst(): VariantType | null;",
      next: "/** The member after this result of `first` or `next`, or `null`. */\nnext(): VariantType | null;",
      toString: "/** The signature. */\ntoString(): string;",
    },
  },
];
