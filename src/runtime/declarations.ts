/*
 * What generated declarations are built from. Members that start with `$` are phantoms: they exist in the types only.
 * A type gains signals or properties by intersection:
 *   Gtk.Box & Phantoms<{ done: () => void }, PropertyMaps<{ "due-date": string }, ...>>
 */

import type { Branded, ValueLike } from "./libraries/GObject/types.js";

/** The property tables of a class, inherited ones included. `Gtk.Label.Readable` and so on name them. */
export interface PropertyMaps<Readable = object, Writable = object, Construct = object, Nicks = object, Open = object> {
  /** By dashed name: the type that comes out. */
  readonly readable: Readable;
  /** By dashed name: the type that goes in. Construct-only properties are not here. */
  readonly writable: Writable;
  /** By camelCase name, each optional: what the constructor takes. */
  readonly construct: Construct;
  /** By dashed name, for each property that holds an enum: the union of its nicks. */
  readonly nicks: Nicks;
  /** What `readable` has from interfaces and abstract classes. With no more than that, the real class is not known. */
  readonly open: Open;
}

/** The phantom members of every GObject. */
export interface Phantoms<Signals = object, Properties extends PropertyMaps = PropertyMaps> {
  /** Types only: the handler of each signal, by dashed name, with `notify::<property>`. */
  readonly $signals: Signals;
  /** Types only: the property tables. */
  readonly $properties: Properties;
}

/** The type of the `$types` phantom, which lists all that an instance is, so that look-alike classes do not mix. */
export type Types<Names extends string> = { readonly [Name in Names]: true };

/** An instance type's signals: `SignalsOf<Gtk.Button>["clicked"]` is `() => void`. */
export type SignalsOf<T extends Phantoms> = T["$signals"];
/** An instance type's readable properties, by dashed name. */
export type ReadableOf<T extends Phantoms> = T["$properties"]["readable"];
/** An instance type's writable properties, by dashed name. */
export type WritableOf<T extends Phantoms> = T["$properties"]["writable"];
/** What an instance type's constructor takes, by camelCase name. */
export type ConstructorPropsOf<T extends Phantoms> = T["$properties"]["construct"];
/** The nicks of an instance type's enum properties, by dashed name: `NicksOf<Gtk.Widget>["halign"]`. */
export type NicksOf<T extends Phantoms> = T["$properties"]["nicks"];

/** `"margin-top"` as `"marginTop"`. */
export type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

/** `"marginTop"` as `"margin-top"`. */
export type DashedCase<Name, Done extends string = ""> = Name extends `${infer Head}${infer Tail}`
  ? DashedCase<Tail, `${Done}${Head extends "_" ? "-" : Head extends Lowercase<Head> ? Head : `-${Lowercase<Head>}`}`>
  : Done;

/** A table by dashed name, as one by camelCase name: `CamelKeys<WritableOf<Gtk.Label>>`. */
export type CamelKeys<Table> = { [Name in keyof Table as CamelCase<Name>]: Table[Name] };

/** A class (abstract or not), an interface or a record, as a value. */
export interface ClassOf<Instance = object> {
  readonly prototype: Instance;
}

/** The instance type of a class or interface: unlike `InstanceType`, it needs no public constructor. */
export type InstanceOf<Class> = Class extends ClassOf<infer Instance> ? Instance : never;

/** An enum or flags, as a value. They are declared as TypeScript enums, and `Gtk.Align.Nick` names the nicks. */
export interface EnumObject {
  readonly [value: number]: string;
}

/** The members' type of an enum or flags: `EnumValue<typeof Gtk.Align>` is `Gtk.Align`. */
export type EnumValue<Enum> = Extract<Enum[keyof Enum], number>;

/** Where C takes a GType. */
export type GTypeLike = bigint | ClassOf<Branded> | (EnumObject & object);

/** A GObject interface, as a value: for `instanceof`, and for `implements` in a subclass. */
export interface InterfaceOf<Instance> extends ClassOf<Instance> {
  [Symbol.hasInstance](value: unknown): value is Instance;
}

/** What `instanceof` makes of a generic class's instance: the type with its defaults, where TypeScript would say `any`. */
export type Narrowed<Prototype, WithDefaults> = [WithDefaults] extends [Prototype] ? WithDefaults : Prototype;

/** A base class without the statics that its subclass replaces with ones of another signature. */
export type WithoutStatics<Class, Names extends string, Instance> = Omit<Class, Names | "prototype"> &
  (abstract new (...args: never[]) => Instance);

/** What the constructor of a class with no properties takes. A type with no member at all would let any key through. */
export interface NoProperties {
  readonly $none?: never;
}

/** Constructor properties among which one of `Names` is given. */
export type Requiring<Props, Names extends keyof Props> = Names extends unknown
  ? { [Name in Names]-?: NonNullable<Props[Name]> }
  : never;

/** The third argument of `on`, `once` and `connect`. `true` alone means `{ after: true }`. */
export interface ConnectOptions {
  /** Run after the signal's default handler. */
  readonly after?: boolean | undefined;
  /** Disconnects the handler when it aborts. */
  readonly signal?: AbortSignal | undefined;
}

/** The arguments of `emit` for a signal's handler type. */
export type SignalArguments<Handler> = Handler extends (...args: infer Arguments) => unknown
  ? { [Index in keyof Arguments]: Arguments[Index] | PlainFor<Arguments[Index]> }
  : never;

type PlainFor<Argument> = Argument extends { readonly $types: Types<"GObject.Value"> } ? ValueLike : never;

/** What a function returns that gives no answer. C takes it for false, zero or NULL. */
export type Silent = void | Promise<void>;

/** The result of `emit` for a signal's handler type. */
export type SignalResult<Handler> = Handler extends (...args: never) => infer Result
  ? [Result] extends [Silent]
    ? void
    : Exclude<Result, void | Promise<unknown>>
  : never;

/** Converts a bound property's value. It is declared as a method, so that it may name the value's type. */
export type Transform<Binding> = {
  convert(binding: Binding, value: unknown): readonly [ok: boolean, converted?: unknown];
}["convert"];

/** Where C takes bytes. A string goes in as UTF-8. */
export type BytesLike = Uint8Array | readonly number[] | string;

export type { Described, Description, ValueLike, ValueOf, ValueType } from "./libraries/GObject/types.js";
export type * from "./libraries/GObject/property-names.js";
export type { Fitting, VariantInput, VariantKind, VariantOutput } from "./libraries/GLib/variant/types.js";
