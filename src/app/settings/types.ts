/* The types that follow from a schema's companion. */
import type { KeySpec, SchemaCompanion } from "../../app-data/schema-companion.js";
import type { NicksOf, Phantoms, WritableOf } from "../../runtime/declarations.js";
import type { Packable, Unpacked } from "../variant-types.js";
import type { Settings } from "./settings.js";

/** Choices apply to a string, and to the strings inside arrays and maybes. */
type Chosen<Signature, Nick> = Signature extends `a${infer Item}`
  ? Chosen<Item, Nick>[]
  : Signature extends `m${infer Item}`
    ? Chosen<Item, Nick> | null
    : Nick;

export type SchemaId<Companion extends SchemaCompanion> = keyof Companion["schemas"] & string;

export type KeysOf<
  Companion extends SchemaCompanion,
  Id extends SchemaId<Companion>,
> = Companion["schemas"][Id]["keys"];

export type ChildrenOf<
  Companion extends SchemaCompanion,
  Id extends SchemaId<Companion>,
> = Companion["schemas"][Id]["children"];

/** What a key gives. */
export type KeyValue<Key extends KeySpec> = Key extends { readonly nicks: readonly (infer Nick)[] }
  ? Chosen<Key["type"], Nick>
  : Unpacked<Key["type"]>;

/** What a key takes. */
export type KeyInput<Key extends KeySpec> = Key extends { readonly nicks: readonly (infer Nick)[] }
  ? Readonly<Chosen<Key["type"], Nick>>
  : Packable<Key["type"]>;

/** The types of property that GLib can bind a key to, besides enums. */
type BoundType<Key extends KeySpec> = Key["type"] extends "b"
  ? boolean
  : Key["type"] extends "s" | "o" | "g" | "ay"
    ? string
    : Key["type"] extends "as"
      ? readonly string[] | (Key extends { readonly nicks: unknown } ? number : never)
      : Key["type"] extends "y" | "n" | "q" | "i" | "u" | "x" | "t" | "h" | "d"
        ? number | bigint
        : never;

/** The properties of an object that a key can be bound to. GLib keeps an enum by its nick. */
export type BindableProperty<Key extends KeySpec, Target extends Phantoms> = {
  [Name in keyof WritableOf<Target> & string]: Name extends keyof NicksOf<Target>
    ? Key["type"] extends "s"
      ? Name
      : never
    : NonNullable<WritableOf<Target>[Name]> extends BoundType<Key>
      ? Name
      : never;
}[keyof WritableOf<Target> & string];

export type MainId<Companion extends SchemaCompanion> = Companion["main"] & SchemaId<Companion>;

/** The type of what `loadSettings` returns: `SettingsOf<typeof schema>`. */
export type SettingsOf<
  Companion extends SchemaCompanion,
  Id extends SchemaId<Companion> = MainId<Companion>,
> = Settings<Companion, Id>;

type PathOption<Path> = [Path] extends [null] ? { readonly path: string } : { readonly path?: Path & string };

/** `id` is needed where no schema is the main one, and `path` where the schema is relocatable. */
export type OptionsArgument<Companion extends SchemaCompanion, Id extends SchemaId<Companion>> = [
  Companion["main"],
] extends [null]
  ? [options: { readonly id: Id } & PathOption<Companion["schemas"][Id]["path"]>]
  : [Companion["schemas"][Id]["path"]] extends [null]
    ? [options: { readonly id?: Id; readonly path: string }]
    : [options?: { readonly id?: Id; readonly path?: string }];
