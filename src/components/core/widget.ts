import type Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import type { Component } from "./component.js";
import type { Container } from "./container.js";

/** A class of component, such as `Button`. */
export type ComponentClass<C extends Component = Component> = abstract new (...args: never[]) => C;

const handles = new WeakMap<Component, Widget>();

/** For this package only: the component's handle, which is made if it has none. */
export let ensureWidget: (component: Component) => Widget;

/** A handle to a component of any class. */
export class Widget {
  readonly component: Component;

  static {
    ensureWidget = (component) => {
      let widget = handles.get(component);
      if (!widget) handles.set(component, (widget = new Widget(component)));
      return widget;
    };
  }

  private constructor(component: Component) {
    this.component = component;
  }

  get gtk(): Gtk.Widget {
    return this.component.gtk;
  }

  is(cls: ComponentClass): boolean {
    return this.component.is(cls);
  }

  /** The component, which must be of this class. */
  as<C extends Component>(cls: ComponentClass<C>): C {
    return this.component.as(cls);
  }

  /** The component, or `null` if it is of another class. */
  cast<C extends Component>(cls: ComponentClass<C>): C | null {
    return this.component.cast(cls);
  }

  getName(): string | null {
    return this.component.getName();
  }

  getParent(): Container | null {
    return this.component.getParent();
  }

  deinit(): void {
    this.component.deinit();
  }
}

export function widgetOf(component: Component): Widget | null {
  return handles.get(component) ?? null;
}

export function isInstance<C extends Component>(component: Component, cls: ComponentClass<C>): component is C {
  // A factory is a function too, and an easy slip for its class.
  if (typeof cls !== "function" || !(cls.prototype && "asWidget" in cls.prototype)) {
    throw new TypeError(`Expected a class of component, such as Button, got ${describeValue(cls)}`);
  }
  return component instanceof cls;
}
