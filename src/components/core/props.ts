// The types of what components are given and what they give back.
import type Gtk from "girder-gtk/gi/Gtk";
import type { DataWrapper, ReadonlyDataWrapper } from "../../reactive/index.js";
import type { CamelCase, ReadableOf, SignalsOf, WritableOf } from "../../runtime/declarations.js";
import type { NickOf } from "../bridge/property.js";

/** A value, or a wrapper to bind to: both ways, or one way if it is derived. */
export type Bindable<T> = T | ReadonlyDataWrapper<T>;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What the wrapper of a writable GObject property holds. */
export type PropertyValue<W extends Gtk.Widget, Name> =
  | (Name extends keyof ReadableOf<W> ? ReadableOf<W>[Name] : WritableOf<W>[Name & keyof WritableOf<W>])
  | NickOf<W, Name>;

/** The writable properties of a widget by camelCase name, but for its name, which is plain text. */
export type WidgetValues<W extends Gtk.Widget> = {
  [Name in Exclude<keyof WritableOf<W>, "name"> as CamelCase<Name>]: PropertyValue<W, Name>;
};

/** The properties that every component has. */
export interface SharedValues extends WidgetValues<Gtk.Widget> {
  /** Whether the user can work with the component. */
  enabled: boolean;
  /** What a screen reader calls the component, where its own text does not say. */
  accessibleName: string;
}

/** Properties as they are given. A list need not be mutable. */
export type Given<Values> = { readonly [Name in keyof Values]?: Bindable<Loosened<Values[Name]>> | undefined };
type Loosened<T> = T extends (infer Item)[] ? readonly Item[] : T;

/** Properties as they are read back. */
export type Wrappers<Values> = { readonly [Name in keyof Values]: DataWrapper<Values[Name]> };

/** What every component takes beside its properties. */
export interface Options<W extends Gtk.Widget> {
  /** What `Container.get` finds the component by. Plain text: it cannot be bound. */
  readonly name?: string | undefined;
  /** CSS classes to add while their value is true, and to take off while it is false. No other is touched. */
  readonly classes?: Readonly<Record<string, Bindable<boolean> | undefined>> | undefined;
  /** Handlers for the signals of the GTK widget. */
  readonly on?: { readonly [Signal in keyof SignalsOf<W>]?: SignalsOf<W>[Signal] | undefined } | undefined;
}

/** What every component takes. */
export interface ComponentProps<W extends Gtk.Widget = Gtk.Widget> extends Given<SharedValues>, Options<W> {}
