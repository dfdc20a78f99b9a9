// component(): any GTK widget as a component.
import Gtk from "girder-gtk/gi/Gtk";
import { describeValue, isWrapper } from "../../reactive/internal.js";
import type { CamelCase, ConstructorPropsOf, NicksOf, ReadableOf, WritableOf } from "../../runtime/declarations.js";
import { propertyInfo } from "../../runtime/internal.js";
import { requireOptions } from "../bridge/checks.js";
import { fromNick } from "../bridge/gobject-accessor.js";
import type { NickOf, PropertyWrapper } from "../bridge/property.js";
import { subscribe } from "../bridge/signals.js";
import { adoptable, componentOf, slots, type AnyChild } from "./adoption.js";
import { addChild, holdsChild, moveChild, removeChild, requireSlot } from "./buildable.js";
import { Component, installProperties } from "./component.js";
import { Container, findInWidget, type Traits } from "./container.js";
import { deinitDescendants, holderOf } from "./family.js";
import { tableOfClass, type PropertyTable } from "./property-table.js";
import type { Bindable, Given, Options, SharedValues } from "./props.js";
import { splitChildren, type WithChildren } from "./shorthand.js";
import { Widget } from "./widget.js";

/** Where a property holds a widget, it takes a component of such a widget too. */
type OrChild<T> = Gtk.Widget extends T ? Component | Widget : T extends Gtk.Widget ? Component<T> : never;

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
    | ConstructorPropsOf<W>[Name]
    | OrChild<ConstructorPropsOf<W>[Name]>
    | (Name extends keyof CamelNicks<W> ? CamelNicks<W>[Name] : never);
};

/** What `component` returns: a wrapper for each property of the widget. */
export type ComponentOf<W extends Gtk.Widget> = Component<W> & {
  readonly [Name in keyof ReadableOf<W> as Exclude<CamelCase<Name>, keyof Component | "name">]: PropertyWrapper<
    W,
    Name
  >;
};

type WidgetClass = new (props?: object) => Gtk.Widget;

const TRAITS: Traits = { holdsMany: true, hasSlots: true };

class AnyWidget extends Container {
  /** The child that was last put in each slot, which a widget with room for one would drop for the next. */
  #last: Map<string | undefined, Component> | undefined;

  constructor(gtk: Gtk.Widget, table: PropertyTable, props: object, children: readonly AnyChild[] | undefined) {
    super(gtk, table);
    // Children first, as a property may pick one of them.
    if (children !== undefined) this.addAll(children);
    try {
      this.configure(props);
    } catch (error) {
      this.removeAll();
      throw error;
    }
    if (gtk instanceof Gtk.Window) this.own(subscribe(gtk, "destroy", () => this.deinit()));
  }

  override get(name: string): Component | null {
    return super.get(name) ?? findInWidget(this.gtk, name);
  }

  protected override get traits(): Traits {
    return TRAITS;
  }

  protected attach(child: Component): void {
    const [{ gtk }, slot, { name }] = [this, slotOf(child), this.constructor];
    if (slot !== undefined) requireSlot(gtk, slot);
    const last = (this.#last ??= new Map<string | undefined, Component>()).get(slot);
    addChild(gtk, child.gtk, slot);
    const where = slot === undefined ? "" : ` in its slot "${slot}"`;
    if (last && !holdsChild(gtk, last.gtk)) {
      addChild(gtk, last.gtk, slot);
      throw new Error(`${name} holds one child${where}. Put several in a row or a column`);
    }
    if (!holdsChild(gtk, child.gtk)) throw new TypeError(`${name} cannot take this ${child.constructor.name}${where}`);
    this.#last.set(slot, child);
  }

  protected detach(child: Component): void {
    for (const [slot, last] of this.#last ?? []) if (last === child) this.#last?.delete(slot);
    // GTK warns of a window that loses its title bar while it shows.
    const endsWithWindow = this.isDeinited && this.gtk instanceof Gtk.Window && this.gtk.getTitlebar() === child.gtk;
    if (!endsWithWindow) removeChild(this.gtk, child.gtk);
  }

  protected override reorder(child: Component, next: Component | undefined): void {
    if (next && slotOf(next) === slotOf(child) && moveChild(this.gtk, child.gtk, next.gtk)) return;
    // Only those in the same slot have an order, and only those that are in place yet need to make way.
    const others = this.children.filter((other) => other !== child);
    const later = next ? others.slice(others.indexOf(next)).filter((other) => slotOf(other) === slotOf(child)) : [];
    if (moveChild(this.gtk, child.gtk, later[0]?.gtk) || (next && later.length === 0 && this.#isLast(child))) return;
    for (const one of [child, ...later]) this.detach(one);
    for (const one of [child, ...later]) this.attach(one);
  }

  protected override teardown(): void {
    super.teardown();
    deinitDescendants(this.gtk);
  }

  #isLast(child: Component): boolean {
    return this.#last?.get(slotOf(child)) === child;
  }
}

/** A child of a `when` or an `each` goes in the slot of that, unless it has its own. */
function slotOf(child: Component): string | undefined {
  const holder = holderOf(child);
  return slots.get(child) ?? (holder?.owner && holder.owner !== holder.parent?.() ? slotOf(holder.owner) : undefined);
}

const kinds = new WeakMap<object, { readonly cls: typeof AnyWidget; readonly table: PropertyTable }>();

type ClassOfWidget<W> = new (...args: never[]) => W;

/** Makes a component of an existing widget, or of a new one of the given class. */
export function component<W extends Gtk.Widget>(
  widgetClass: ClassOfWidget<W>,
  props?: NoInfer<WidgetProps<W> & ConstructOnlyProps<W>>,
): ComponentOf<W>;
export function component<W extends Gtk.Widget>(widget: W, props?: NoInfer<WidgetProps<W>>): ComponentOf<W>;
/** The same with children, which are added as `<child>` adds them in a `.ui` file. See `slot`. */
export function component<W extends Gtk.Widget>(
  widgetClass: ClassOfWidget<W>,
  props: NoInfer<WidgetProps<W> & ConstructOnlyProps<W>>,
  children: readonly AnyChild[],
): ComponentOf<W> & Container<W>;
export function component<W extends Gtk.Widget>(
  widget: W,
  props: NoInfer<WidgetProps<W>>,
  children: readonly AnyChild[],
): ComponentOf<W> & Container<W>;
export function component<W extends Gtk.Widget>(
  widgetOrClass: ClassOfWidget<W> | W,
  children: readonly AnyChild[],
): ComponentOf<W> & Container<W>;
export function component(source: unknown, ...args: WithChildren<object>): Component {
  const [props = {}, children] = splitChildren(args);
  requireOptions("component", props);
  const rest: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props) as [string, unknown][]) {
    rest[name] = value instanceof Component || value instanceof Widget ? widgetFor(name, value) : value;
  }
  let widget: Gtk.Widget;
  if (source instanceof Gtk.Widget) widget = source;
  else if (typeof source === "function" && source.prototype instanceof Gtk.Widget) {
    widget = new (source as WidgetClass)(takeConstructorProps(source, rest));
  } else throw new TypeError(`component: expected a GTK widget or a class of widget, got ${describeValue(source)}`);
  const { cls, table } = kindOf(widget.constructor);
  return new cls(widget, table, rest, children);
}

/** Some properties take a widget in, and others only point at one that lies elsewhere. */
function widgetFor(property: string, value: Component | Widget): Gtk.Widget {
  const takesIn = /^(?!visible)(\w*child|content|sidebar|popover|titlebar|(title|label|start|center|end)Widget)$/i;
  return (takesIn.test(property) ? adoptable : componentOf)("component", value).gtk;
}

/** Moves the plain values out of `props`. The widget's constructor must see them: it may be an app's own. */
function takeConstructorProps(cls: object, props: Record<string, unknown>): object {
  const taken: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    const info = ["name", "on", "cssClasses"].includes(name) || isWrapper(value) ? undefined : propertyInfo(cls, name);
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
