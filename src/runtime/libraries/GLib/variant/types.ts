/** The JavaScript types that follow from a GVariant signature such as `"(sa{sv})"`. */

/**
 * Stands for the generic class `GLib.Variant`, which this file cannot import as it is generated.
 * The bindings extend it with `variant: Variant<this["signature"]>`.
 */
export interface VariantKind {
  readonly signature: string;
  readonly variant: unknown;
}
type VariantOf<K extends VariantKind, S> = (K & { readonly signature: S })["variant"];

type NumberCode = "y" | "n" | "q" | "i" | "u" | "h" | "d";
type BigintCode = "x" | "t";
type StringCode = "s" | "o" | "g";
type BasicCode = "b" | NumberCode | BigintCode | StringCode;

/** Splits off the first complete type: `[type, rest]`, or `false` if there is none. */
type First<S> = S extends `${infer Code}${infer Rest}`
  ? Code extends BasicCode | "v"
    ? [Code, Rest]
    : Code extends "a" | "m"
      ? First<Rest> extends [infer Item extends string, infer After]
        ? [`${Code}${Item}`, After]
        : false
      : Code extends "("
        ? RestOfTuple<Rest, "(">
        : Code extends "{"
          ? RestOfEntry<Rest>
          : false
  : false;

type RestOfTuple<S, Seen extends string> = S extends `)${infer After}`
  ? [`${Seen})`, After]
  : First<S> extends [infer Item extends string, infer Rest]
    ? RestOfTuple<Rest, `${Seen}${Item}`>
    : false;

type RestOfEntry<S> = S extends `${infer Key extends BasicCode}${infer Rest}`
  ? First<Rest> extends [infer Value extends string, `}${infer After}`]
    ? [`{${Key}${Value}}`, After]
    : false
  : false;

/** `"sa{sv}"` gives `["s", "a{sv}"]`. */
type Split<S, Items extends unknown[] = []> =
  First<S> extends [infer Item, infer Rest] ? Split<Rest, [...Items, Item]> : Items;

/** The signatures inside a tuple or a dictionary entry. */
type Members<S> = S extends `(${infer Inner})` | `{${infer Inner}}` ? Split<Inner> : never;

/** `Valid` for a literal that is one complete type, `Unknown` for a signature that is only known at run time. */
type Checked<S extends string, Valid, Unknown> = string extends S ? Unknown : First<S> extends [S, ""] ? Valid : never;

type Basic<S> = S extends "b" ? boolean : S extends NumberCode ? number : S extends BigintCode ? bigint : string;

type Packed<S, K extends VariantKind> = S extends BigintCode
  ? number | bigint
  : S extends BasicCode
    ? Basic<S>
    : S extends "v"
      ? VariantOf<K, string>
      : S extends "ay"
        ? Uint8Array | readonly number[] | string
        : S extends `a{${infer Key}${infer Value}}`
          ? Readonly<Record<string, Packed<Value, K>>> | ReadonlyMap<Packed<Key, K>, Packed<Value, K>>
          : S extends `a${infer Item}`
            ? readonly Packed<Item, K>[]
            : S extends `m${infer Item}`
              ? Packed<Item, K> | null
              : PackedMembers<Members<S>, K>;
type PackedMembers<T, K extends VariantKind> = { readonly [I in keyof T]: Packed<T[I], K> };

type Depth = "shallow" | "deep" | "recursive";

type Unpacked<S, K extends VariantKind, D extends Depth> = S extends BasicCode
  ? Basic<S>
  : S extends "v"
    ? D extends "recursive"
      ? unknown
      : VariantOf<K, string>
    : S extends "ay"
      ? Uint8Array
      : S extends `a{${BasicCode}${infer Value}}`
        ? Record<string, Child<Value, K, D>>
        : S extends `a${infer Item}`
          ? Child<Item, K, D>[]
          : S extends `m${infer Item}`
            ? Child<Item, K, D> | null
            : Children<Members<S>, K, D>;
type Child<S, K extends VariantKind, D extends Depth> = D extends "shallow" ? VariantOf<K, S> : Unpacked<S, K, D>;
type Children<T, K extends VariantKind, D extends Depth> = { [I in keyof T]: Child<T[I], K, D> };

/** What `new GLib.Variant(signature, value)` takes. Nothing fits a signature that is not valid. */
export type VariantInput<S extends string, K extends VariantKind> = Checked<S, Packed<S, K>, unknown>;

/** What `unpack()`, `deepUnpack()` and `recursiveUnpack()` return. */
export type VariantOutput<S extends string, K extends VariantKind, D extends Depth> = S extends unknown
  ? Checked<S, Unpacked<S, K, D>, unknown>
  : never;

/** Where a variant of the type `Wanted` goes: that, or one whose signature is only known at run time. */
export type Fitting<Given, Wanted> = Given extends { readonly $signature: infer S }
  ? string extends S
    ? Given
    : Wanted
  : Given;
