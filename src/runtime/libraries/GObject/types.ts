/* The types behind plain values, `unpack` and `describedAs`. */
import type { ClassOf, DashedCase, EnumObject, EnumValue, Phantoms, PropertyMaps, Silent } from "../../declarations.js";

export interface BasicTypes {
  boolean: boolean;
  int: number;
  uint: number;
  int64: bigint;
  double: number;
  string: string;
  strv: string[];
  any: unknown;
}

/** An object, a struct or a variant. */
export interface Branded {
  readonly $types: object;
}

/** A type's name, a class, an interface, an enum or flags. */
export type ValueType = keyof BasicTypes | ClassOf<Branded> | (EnumObject & object);

/** The values of a {@link ValueType}. */
export type ValueOf<Type> = Type extends keyof BasicTypes
  ? BasicTypes[Type]
  : Type extends ClassOf<infer Instance>
    ? Instance
    : EnumValue<Type>;

/** Where C takes a `GValue`: a `GObject.Value`, or what would be in it. */
export type ValueLike = string | number | boolean | bigint | readonly string[] | Uint8Array | Branded;

export interface DescribedSignal {
  readonly params?: readonly ValueType[];
  readonly returns?: ValueType;
}

/** What `describedAs` takes. It has the form of what `subclass` takes. */
export interface Description {
  /** By camelCase name. */
  readonly properties?: Readonly<Record<string, { readonly type: ValueType; readonly readOnly?: boolean }>>;
  /** By dashed name. */
  readonly signals?: Readonly<Record<string, DescribedSignal>>;
}

type Part<Given, Name extends string> = Given extends { readonly [Key in Name]: infer Value }
  ? Value
  : Record<never, never>;

type Nullable<Type> = ValueOf<Type> | (Type extends "string" | ClassOf ? null : never);
type Read<Declaration> = Nullable<Part<Declaration, "type">>;
type Written<Declaration> = Read<Declaration> | (Declaration extends { type: "int64" } ? number : never);
type ReadOnly = { readonly readOnly: true };

type Arguments<Types> = Types extends readonly unknown[]
  ? { -readonly [Index in keyof Types]: ValueOf<Types[Index]> }
  : [];

type Handler<Signal> = (
  ...args: Extract<Arguments<Part<Signal, "params">>, unknown[]>
) => Signal extends { readonly returns: infer Type } ? Nullable<Type> | Silent : void;

type Members<Declared, Signals, Notify> = {
  -readonly [Name in keyof Declared as Declared[Name] extends ReadOnly ? never : Name]: Read<Declared[Name]>;
} & {
  readonly [Name in keyof Declared as Declared[Name] extends ReadOnly ? Name : never]: Read<Declared[Name]>;
} & Phantoms<
    { [Name in keyof Signals]: Handler<Signals[Name]> } & {
      [Name in keyof Declared as `notify::${DashedCase<Name>}`]: Notify;
    },
    PropertyMaps<
      { [Name in keyof Declared as DashedCase<Name>]: Read<Declared[Name]> },
      {
        [Name in keyof Declared as Declared[Name] extends ReadOnly ? never : DashedCase<Name>]: Written<Declared[Name]>;
      }
    >
  >;

/** What `describedAs` adds to an object's type. */
export type Described<Given, ParamSpec> = Members<
  Part<Given, "properties">,
  Part<Given, "signals">,
  (pspec: ParamSpec) => void
>;
