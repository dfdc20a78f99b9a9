// component(): any GTK widget as a component.
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue, isWrapper } from "../../reactive/internal.js";
import type { CamelCase, ConstructorPropsOf, NicksOf, ReadableOf, WritableOf } from "../../runtime/declarations.js";
import { propertyInfo } from "../../runtime/internal.js";
import { requireOptions } from "../bridge/checks.js";
import { fromNick } from "../bridge/gobject-accessor.js";
import type { NickOf, PropertyWrapper } from "../bridge/property.js";
import { subscribe } from "../bridge/signals.js";
import { adoptable, type Child } from "./adoption.js";
import { Component, installProperties } from "./component.js";
import { deinitDescendants } from "./family.js";
import { tableOfClass, type PropertyTable } from "./property-table.js";
import type { Bindable, Given, Options, SharedValues } from "./props.js";
import { Widget } from "./widget.js";

/** Where a property holds any widget, it takes a component too. */
type OrChild<T> = Gtk.Widget extends T ? Child : never;

/** What `component(widget, props)` takes. */
export type WidgetProps<W extends Gtk.Widget> = {
  readonly [Name in Exclude<keyof WritableOf<W>, "name"> as CamelCase<Name>]?:
    Bindable<WritableOf<W>[Name] | NickOf<W, Name>> | OrChild<WritableOf<W>[Name]> | undefined;
} & Given<Pick<SharedValues, "enabled" | "accessibleName">> &
  Options<W>;

type CamelNicks<W extends Gtk.Widget> = { [Name in keyof NicksOf<W> as CamelCase<Name>]: NicksOf<W>[Name] };

/** Construct-only properties, which take plain values. */
type ConstructOnlyProps<W extends Gtk.Widget> = {
  readonly [Name in Exclude<keyof ConstructorPropsOf<W>, CamelCase<keyof WritableOf<W>>>]?:
    ConstructorPropsOf<W>[Name] | (Name extends keyof CamelNicks<W> ? CamelNicks<W>[Name] : never);
};

/** What `component` returns: a wrapper for each property of the widget. */
export type ComponentOf<W extends Gtk.Widget> = Component<W> & {
  readonly [Name in keyof ReadableOf<W> as Exclude<CamelCase<Name>, keyof Component | "name">]: PropertyWrapper<
    W,
    Name
  >;
};

type WidgetClass = new (props?: object) => Gtk.Widget;

class AnyWidget extends Component {
  constructor(gtk: Gtk.Widget, table: PropertyTable, props: object) {
    super(gtk, table);
    this.configure(props);
    if (gtk instanceof Gtk.Window) this.own(subscribe(gtk, "destroy", () => this.deinit()));
  }

  protected override teardown(): void {
    deinitDescendants(this.gtk);
  }
}

const kinds = new WeakMap<object, { readonly cls: typeof AnyWidget; readonly table: PropertyTable }>();

/** Makes a component of an existing widget, or of a new one of the given class. */
export function component<W extends Gtk.Widget>(
  widgetClass: new (...args: never[]) => W,
  props?: NoInfer<WidgetProps<W> & ConstructOnlyProps<W>>,
): ComponentOf<W>;
export function component<W extends Gtk.Widget>(widget: W, props?: NoInfer<WidgetProps<W>>): ComponentOf<W>;
export function component(source: unknown, props: object = {}): Component {
  requireOptions("component", props);
  const rest: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props) as [string, unknown][]) {
    rest[name] = value instanceof Component || value instanceof Widget ? adoptable("component", value).gtk : value;
  }
  let widget: Gtk.Widget;
  if (source instanceof Gtk.Widget) widget = source;
  else if (typeof source === "function" && source.prototype instanceof Gtk.Widget) {
    widget = new (source as WidgetClass)(takeConstructorProps(source, rest));
  } else throw new TypeError(`component: expected a GTK widget or a class of widget, got ${describeValue(source)}`);
  const { cls, table } = kindOf(widget.constructor);
  return new cls(widget, table, rest);
}

/** Moves the plain values out of `props`. The widget's constructor must see them: it may be an app's own. */
function takeConstructorProps(cls: object, props: Record<string, unknown>): object {
  const taken: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    const info = name === "name" || name === "on" || isWrapper(value) ? undefined : propertyInfo(cls, name);
    if (!info?.writable) continue;
    taken[name] = fromNick(info, value);
    props[name] = undefined;
  }
  return taken;
}

function kindOf(widgetClass: { name: string; prototype: object }): NonNullable<ReturnType<typeof kinds.get>> {
  let kind = kinds.get(widgetClass);
  if (!kind) {
    kind = { cls: class extends AnyWidget {}, table: tableOfClass(widgetClass, true) };
    Object.defineProperty(kind.cls, "name", { value: widgetClass.name });
    installProperties(kind.cls, kind.table.keys());
    kinds.set(widgetClass, kind);
  }
  return kind;
}
