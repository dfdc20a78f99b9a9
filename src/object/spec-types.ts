/* The spec that `subclass()` takes, and the TypeScript types that follow from it. */
import type GObject from "girder-gtk/gi/GObject";
import type { UiCompanion, UiTypes } from "../markup/companion.js";
import type {
  ClassOf,
  ConstructorPropsOf,
  DashedCase,
  EnumObject,
  EnumValue,
  InstanceOf,
  Phantoms,
  PropertyMaps,
  Silent,
} from "../runtime/declarations.js";
import type { BasicTypes } from "../runtime/libraries/GObject/types.js";
import type { UntypedUiSource } from "../builder/source.js";

/** The type of a property, or of a signal's parameter or result. `"any"` holds any JavaScript value. */
export type ValueType = keyof BasicTypes | ClassOf | (EnumObject & object);

export interface PropertyDeclaration {
  readonly type: ValueType;
  /** Without one: false, zero or the nearest limit, the empty string or list, the first member, or null. */
  readonly default?: unknown;
  readonly min?: number | bigint;
  readonly max?: number | bigint;
  /** Nothing can set it. Give the class a getter of the same name, and call `notify` when its value changes. */
  readonly readOnly?: boolean;
  /** Only the constructor can set it. */
  readonly constructOnly?: boolean;
}

export interface SignalDeclaration {
  readonly params?: readonly ValueType[];
  readonly returns?: ValueType;
}

export interface SubclassSpec {
  /** The GType's name: by default the template's class, else the class's own name. */
  readonly name?: string;
  /** By camelCase name: `dueDate` is the GObject property `due-date`. */
  readonly properties?: Readonly<Record<string, PropertyDeclaration>>;
  /** By dashed name. */
  readonly signals?: Readonly<Record<string, SignalDeclaration>>;
  readonly implements?: readonly ClassOf[];
  /** A `.ui` file with a `<template>`: a companion's default export, a path, a URL, bytes or `{ xml }`. */
  readonly template?: UiCompanion | UntypedUiSource;
}

type ValueOf<Type> = Type extends keyof BasicTypes
  ? BasicTypes[Type]
  : Type extends ClassOf<infer Instance>
    ? Instance
    : EnumValue<Type>;

type InputOf<Type> = Type extends "int64" ? number | bigint : Type extends "strv" ? readonly string[] : ValueOf<Type>;

type NullOf<Declaration> = Declaration extends { type: ClassOf } | { default: null } ? null : never;
type Read<Declaration> = Declaration extends { type: infer Type } ? ValueOf<Type> | NullOf<Declaration> : never;
type Written<Declaration> = Declaration extends { type: infer Type } ? InputOf<Type> | NullOf<Declaration> : never;

type Fixed = { readOnly: true } | { constructOnly: true };
type Field<Spec, Name extends string> = Spec extends { readonly [Key in Name]: infer Value }
  ? Value
  : Record<never, never>;

type Accessors<Declared> = {
  -readonly [Name in keyof Declared as Declared[Name] extends Fixed ? never : Name]: Read<Declared[Name]>;
} & { readonly [Name in keyof Declared as Declared[Name] extends Fixed ? Name : never]: Read<Declared[Name]> };

type ConstructorProps<Declared> = {
  -readonly [Name in keyof Declared as Declared[Name] extends { readOnly: true } ? never : Name]?:
    Written<Declared[Name]> | undefined;
};

type Tables<Declared> = PropertyMaps<
  { [Name in keyof Declared as DashedCase<Name>]: Read<Declared[Name]> },
  { [Name in keyof Declared as Declared[Name] extends Fixed ? never : DashedCase<Name>]: Written<Declared[Name]> },
  ConstructorProps<Declared>
>;

type Parameters<Types> = Types extends readonly unknown[]
  ? { -readonly [Index in keyof Types]: ValueOf<Types[Index]> }
  : [];

type Handler<Declaration> = (
  ...args: Extract<Parameters<Field<Declaration, "params">>, unknown[]>
) => Declaration extends { returns: infer Type }
  ? ValueOf<Type> | (Type extends ClassOf ? null : never) | Silent
  : void;

type Signals<Base extends Phantoms, Spec> = {
  [Name in keyof Field<Spec, "signals">]: Handler<Field<Spec, "signals">[Name]>;
} & {
  [Name in keyof Field<Spec, "properties"> as `notify::${DashedCase<Name>}`]: Field<Base["$signals"], "notify">;
};

type AllOf<Classes> = Classes extends readonly [infer First, ...infer Rest] ? InstanceOf<First> & AllOf<Rest> : unknown;

/** What a template adds to its class. */
export interface WithTemplate<Objects, Needs> {
  /** The objects of the template, by id. */
  readonly ui: Objects;
  /** Types only: the methods and the parent that the template needs of its class. */
  readonly $template: Needs;
}

type TemplateMembers<Spec> = Spec extends { readonly template: infer Source }
  ? Source extends UiCompanion<infer Types extends UiTypes>
    ? WithTemplate<Types["objects"], Types["handlers"] & Types["parent"]>
    : WithTemplate<Readonly<Record<string, GObject.Object | undefined>>, unknown>
  : unknown;

/** What `register` asks of an instance. */
export type TemplateNeeds<Instance> = Instance extends { readonly $template: infer Needs } ? Needs : unknown;

/** An instance of the class that `subclass()` returns. */
export type SubclassInstance<Base extends Phantoms, Spec> = Base &
  AllOf<Field<Spec, "implements">> &
  Accessors<Field<Spec, "properties">> &
  TemplateMembers<Spec> &
  Phantoms<Signals<Base, Spec>, Tables<Field<Spec, "properties">>>;

/** A base class with a constructor of its own design keeps it. */
type ConstructorArguments<Base, Instance extends Phantoms> = Base extends abstract new (
  ...args: infer Arguments
) => unknown
  ? Arguments extends [props?: object | null | undefined]
    ? Arguments extends [object]
      ? [props: Arguments[0] & ConstructorPropsOf<Instance>]
      : [props?: ConstructorPropsOf<Instance>]
    : Arguments
  : [props?: ConstructorPropsOf<Instance>];

/** What `subclass()` returns: the class to extend. */
export type Subclass<Base extends ClassOf<Phantoms>, Instance extends Phantoms> = Omit<Base, "prototype"> & {
  new (...args: ConstructorArguments<Base, Instance>): Instance;
  readonly prototype: Instance;
};
