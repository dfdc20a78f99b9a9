import type Gtk from "girder-gtk/gi/Gtk";
import type { WritableOf } from "../../runtime/declarations.js";
import type { Accessor } from "../bridge/accessor.js";
import { gobjectAccessor } from "../bridge/gobject-accessor.js";
import type { AnyChild } from "./adoption.js";
import { Component, installProperties } from "./component.js";
import { Container } from "./container.js";
import type { PropertyTable } from "./property-table.js";
import type { ComponentProps, Given, PropertyValue, Wrappers } from "./props.js";

/** A component's own properties: each is the dashed name of a property of its widget, or an accessor. */
export type PropertySpecs<W extends Gtk.Widget> = Readonly<Record<string, keyof WritableOf<W> | Accessor<W, unknown>>>;

/** What the properties of a declaration hold. */
export type ValuesOf<W extends Gtk.Widget, Specs> = {
  -readonly [Name in keyof Specs]: Specs[Name] extends { get(host: never): infer T }
    ? T
    : PropertyValue<W, Specs[Name]>;
};

export type ComponentConstructor<W extends Gtk.Widget, Values> = new (
  props?: ComponentProps<W> & Given<Values>,
) => Component<W> & Wrappers<Values>;

export type ContainerConstructor<W extends Gtk.Widget, Values> = abstract new (
  props?: ComponentProps<W> & Given<Values>,
  children?: readonly AnyChild[],
) => Container<W> & Wrappers<Values>;

/** What a class of component takes: `PropsOf<typeof Button>`. */
export type PropsOf<Class extends abstract new (...args: never) => unknown> = NonNullable<
  ConstructorParameters<Class>[0]
>;

/**
 * Declares the base of a class of component.
 * @param widgetClass Gives the GTK class. It is a function so that importing a component sets nothing up.
 * @param specs The component's own properties, in the order in which they are applied.
 * @param prepare Sets the defaults of a new widget.
 */
export function defineComponent<W extends Gtk.Widget, const Specs extends PropertySpecs<W>>(
  widgetClass: () => new () => W,
  specs: Specs,
  prepare?: (widget: W) => void,
): ComponentConstructor<W, ValuesOf<W, Specs>> {
  const table = tableOf(specs);
  class Defined extends Component<W> {
    constructor(props?: object) {
      const widget = new (widgetClass())();
      prepare?.(widget);
      super(widget, table);
      if (props !== undefined) this.configure(props);
    }
  }
  installProperties(Defined, table.keys());
  // The wrappers have been installed, which the compiler cannot see.
  return Defined as new (props?: object) => Component<W> as ComponentConstructor<W, ValuesOf<W, Specs>>;
}

/** Like {@link defineComponent}, for a container. `attach` first runs before the fields of the subclass are set. */
export function defineContainer<W extends Gtk.Widget, const Specs extends PropertySpecs<W>>(
  makeWidget: () => W,
  specs: Specs,
): ContainerConstructor<W, ValuesOf<W, Specs>> {
  const table = tableOf(specs);
  abstract class Defined extends Container<W> {
    constructor(props?: object, children?: readonly AnyChild[]) {
      super(makeWidget(), table);
      if (Array.isArray(props)) {
        throw new TypeError(`${new.target.name}: the properties come before the children. Give {} for none`);
      }
      if (children !== undefined) this.addAll(children);
      try {
        if (props !== undefined) this.configure(props);
      } catch (error) {
        this.removeAll();
        throw error;
      }
    }
  }
  installProperties(Defined, table.keys());
  return Defined as abstract new () => Container<W> as ContainerConstructor<W, ValuesOf<W, Specs>>;
}

function tableOf(specs: object): PropertyTable {
  const entries = Object.entries(specs) as [string, string | Accessor<Gtk.Widget, unknown>][];
  return new Map(entries.map(([name, spec]) => [name, typeof spec === "string" ? gobjectAccessor(spec) : spec]));
}
