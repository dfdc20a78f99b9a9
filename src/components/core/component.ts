import type Gtk from "girder-gtk/gi/Gtk";
import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue, isWrapper } from "../../reactive/internal.js";
import { requireOptions, requireType } from "../bridge/checks.js";
import { releaseProperties } from "../bridge/property.js";
import { subscribe } from "../bridge/signals.js";
import { sizeOf } from "../input/resize.js";
import type { Container } from "./container.js";
import { enrol, holderOf, withdraw } from "./family.js";
import { Interactive } from "./interactive.js";
import { COMMON_OPTIONS, PropertySet } from "./property-set.js";
import { sharedTable, type PropertyTable } from "./property-table.js";
import type { ComponentProps, SharedValues, Wrappers } from "./props.js";
import { ensureWidget, isInstance, widgetOf, type ComponentClass, type Widget } from "./widget.js";

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type,
   @typescript-eslint/no-unused-vars -- the shared properties come from GTK, and are installed at run time */
export interface Component<W extends Gtk.Widget = Gtk.Widget> extends Wrappers<SharedValues> {}

const NO_PROPERTIES: PropertyTable = new Map();
let hasSharedProperties = false;

/** For this package only: gives a class a getter for each property that no member of it is named after. */
export let installProperties: (cls: { prototype: object }, names: Iterable<string>) => void;

/** A GTK widget whose properties are `DataWrapper`s. */
export class Component<W extends Gtk.Widget = Gtk.Widget> extends Interactive<W> {
  /* eslint-enable */
  readonly #properties: PropertySet;
  #name: string | null = null;
  #userdata: unknown = null;
  #deinited = false;

  static {
    installProperties = ({ prototype }, names) => {
      for (const name of names) {
        const member = Object.getOwnPropertyDescriptor(Component.prototype, name);
        if (name === "gtk" || member?.value) continue;
        Object.defineProperty(prototype, name, {
          configurable: true,
          get(this: Component) {
            this.requireAlive(name);
            return this.#properties.wrapper(name);
          },
          set(this: Component) {
            throw new TypeError(`${this.constructor.name}.${name} is a DataWrapper. Use .${name}.set(value)`);
          },
        });
      }
    };
  }

  protected constructor(gtk: W, properties: PropertyTable = NO_PROPERTIES) {
    super(gtk);
    if (!hasSharedProperties) installProperties(Component, sharedTable().keys());
    hasSharedProperties = true;
    this.#properties = new PropertySet(new.target, gtk, properties);
    enrol(this);
  }

  /** The width that the component was allocated, without its margins. */
  getWidth(): number {
    this.requireAlive("getWidth");
    return sizeOf(this.gtk).width;
  }

  getHeight(): number {
    this.requireAlive("getHeight");
    return sizeOf(this.gtk).height;
  }

  setUserdata(userdata: unknown): this {
    this.requireAlive("setUserdata");
    this.#userdata = userdata;
    return this;
  }

  getUserdata<T = unknown>(): T | null {
    return this.#userdata as T | null;
  }

  getParent(): Container | null {
    return holderOf(this)?.parent?.() ?? null;
  }

  /** The outermost container around this component. */
  getRoot(): Container | null {
    let root = this.getParent();
    for (let parent = root; parent; parent = parent.getParent()) root = parent;
    return root;
  }

  getOpacity(): number {
    return this.opacity.get();
  }

  setOpacity(opacity: number): this {
    return this.configure({ opacity: opacity ?? null });
  }

  bindOpacity(opacity: ReadonlyDataWrapper<number>): this {
    if (isWrapper(opacity)) return this.configure({ opacity });
    throw new TypeError(`${this.constructor.name}.bindOpacity takes a DataWrapper, got ${describeValue(opacity)}`);
  }

  getName(): string | null {
    return this.#name;
  }

  /** Names the component for `Container.get`, and its widget for CSS (`#name`). */
  setName(name: string | null): this {
    this.requireAlive("setName");
    if (isWrapper(name)) throw new TypeError(`${this.constructor.name}: a name is plain text and cannot be bound`);
    if (name !== null) requireType(`${this.constructor.name}.name`, name, "string");
    this.gtk.setName(name ?? "");
    this.#name = name;
    return this;
  }

  /** The component's handle: `null` until `asWidget` is called or it is added to a container. */
  getWidget(): Widget | null {
    return widgetOf(this);
  }

  /** Makes the component's handle. There can be only one. */
  asWidget(): Widget {
    this.requireAlive("asWidget");
    if (!widgetOf(this)) return ensureWidget(this);
    const error = new Error(`This ${this.constructor.name} already has a Widget. Use getWidget()`);
    throw Object.assign(error, { code: "ComponentAlreadyHasWidget" });
  }

  is<C extends Component>(cls: ComponentClass<C>): this is C {
    return isInstance(this, cls);
  }

  /** This component, which must be of the given class. */
  as<C extends Component>(cls: ComponentClass<C>): C {
    const { name } = this.constructor;
    if (isInstance(this, cls)) return this;
    throw new TypeError(`The component is a ${name}, not a ${cls.name}`);
  }

  /** This component, or `null` if it is of another class. */
  cast<C extends Component>(cls: ComponentClass<C>): C | null {
    return isInstance(this, cls) ? this : null;
  }

  /** Drops the bindings and handlers, deinits what is inside, and leaves the parent. Any later use is an error. */
  deinit(): void {
    if (this.#deinited) return;
    this.#deinited = true;
    // The bindings go first, so that taking the widget apart changes no wrapper.
    this.#properties.close();
    releaseProperties(this.gtk);
    this.dropHandlers();
    holderOf(this)?.release(this);
    this.teardown();
    withdraw(this);
    this.#userdata = null;
  }

  [Symbol.dispose](): void {
    this.deinit();
  }

  get isDeinited(): boolean {
    return this.#deinited;
  }

  /** Sets or binds the given properties, and takes `name`, `classes` and `on`. `options` lists all keys that are no properties. */
  protected configure(props: object, options: readonly string[] = COMMON_OPTIONS): this {
    if (this.#deinited) this.requireAlive(Object.keys(props ?? {})[0] ?? "configure");
    requireOptions(this.constructor, props);
    const { name, on, classes } = props as ComponentProps;
    if (name !== undefined) this.setName(name);
    this.#properties.apply(props as Record<string, unknown>, options);
    if (classes !== undefined) this.#properties.applyClasses(classes);
    if (on === undefined) return this;
    requireOptions(`${this.constructor.name}.on`, on);
    for (const [signal, handler] of Object.entries(on)) {
      if (handler !== undefined) this.own(subscribe(this.gtk, signal, handler as () => unknown));
    }
    return this;
  }

  /** The last step of `deinit`: a subclass lets go of what is inside it. */
  protected teardown(): void {}

  protected requireAlive(member: string): void {
    if (this.#deinited) throw new Error(`${this.constructor.name}.${member}: the component was used after deinit()`);
  }
}
