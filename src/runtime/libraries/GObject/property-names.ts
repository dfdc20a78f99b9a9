/* The types that check a property's name in a string, as `bindProperty` takes it. */
import type { PropertyMaps } from "../../declarations.js";
import type { ValueLike } from "./types.js";

/** An object with these property tables. Tables are inferred from it also where the object's type is `this`. */
export interface Having<Maps extends PropertyMaps> {
  readonly $properties: Maps;
}

type Names<Maps extends PropertyMaps> = Extract<keyof Maps["readable"] | keyof Maps["writable"], string>;

/** GObject takes `margin_top` for `margin-top`. */
type Canonical<Name> = Name extends `${infer Head}_${infer Tail}` ? `${Head}-${Canonical<Tail>}` : Name;

/** `Name` if a class has that property. A `string` that is no literal passes, as does a GType with no class. */
export type ClassPropertyName<Maps extends PropertyMaps, Name extends string> = string extends Name
  ? Name
  : [Names<Maps>] extends [never]
    ? Name
    : Canonical<Name> extends Names<Maps>
      ? Name
      : Names<Maps>;

/** The same for an object. One that is only known by an interface or an abstract class may have any property. */
export type PropertyName<
  Maps extends PropertyMaps,
  Name extends string,
> = keyof Maps["readable"] extends keyof Maps["open"] ? Name : ClassPropertyName<Maps, Name>;

/** What may be written to the property of this name. */
export type PropertyValue<Maps extends PropertyMaps, Name> =
  Canonical<Name> extends infer Key extends keyof Maps["writable"] ? Maps["writable"][Key] : ValueLike | null;
