import type Gtk from "girder-gtk/gi/Gtk";
import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue, isWrapper } from "../../reactive/internal.js";
import { requireOptions, requireType } from "../bridge/checks.js";
import { releaseProperties } from "../bridge/property.js";
import { subscribe } from "../bridge/signals.js";
import { attachAccelerator } from "../input/accelerator.js";
import { attachDragSource, dropsOf, type DropKind, type Dropped } from "../input/drag-and-drop.js";
import { keyPresses, typedText } from "../input/keyboard.js";
import { mouseButtons, mouseMotion, scrolling, type MouseButton } from "../input/pointer.js";
import { resizes, sizeOf } from "../input/resize.js";
import type { Container } from "./container.js";
import { enrol, holderOf, withdraw } from "./family.js";
import { HandlerList, callHandler, type EventSource } from "./handlers.js";
import { COMMON_OPTIONS, PropertySet } from "./property-set.js";
import { sharedTable, type PropertyTable } from "./property-table.js";
import type { ComponentProps, SharedValues, Size, Wrappers } from "./props.js";
import { ensureWidget, isInstance, widgetOf, type ComponentClass, type Widget } from "./widget.js";

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type,
   @typescript-eslint/no-unused-vars -- the shared properties come from GTK, and are installed at run time */
export interface Component<W extends Gtk.Widget = Gtk.Widget> extends Wrappers<SharedValues> {}

const NO_PROPERTIES: PropertyTable = new Map();
let hasSharedProperties = false;

/** For this package only: gives a class a getter for each property that no member of it is named after. */
export let installProperties: (cls: { prototype: object }, names: Iterable<string>) => void;

/** A GTK widget whose properties are `DataWrapper`s. */
export class Component<W extends Gtk.Widget = Gtk.Widget> {
  /* eslint-enable */
  /** The GTK widget underneath. */
  readonly gtk: W;
  readonly #properties: PropertySet;
  #handlers: { readonly source: unknown; clear(): void }[] | undefined;
  #cleanups: Set<() => void> | undefined;
  #endDragSource: (() => void) | undefined;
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
    if (!hasSharedProperties) installProperties(Component, sharedTable().keys());
    hasSharedProperties = true;
    this.gtk = gtk;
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

  /** Calls `handler` when keys such as `"<Control>s"` are pressed anywhere in the window, while this one shows. */
  addAccelerator(accelerator: string, handler: (component: this) => unknown): () => void {
    this.requireAlive("addAccelerator");
    requireType(`${this.constructor.name}.addAccelerator: the handler`, handler, "function");
    const activate = (): boolean => {
      callHandler(handler, this);
      return true;
    };
    return this.own(attachAccelerator(this.gtk, accelerator, activate));
  }

  addMouseButtonHandler(
    handler: (component: this, button: MouseButton, pressed: boolean, x: number, y: number) => unknown,
  ): () => void {
    return this.listen("addMouseButtonHandler", mouseButtons, handler);
  }

  addMouseMotionHandler(handler: (component: this, x: number, y: number) => unknown): () => void {
    return this.listen("addMouseMotionHandler", mouseMotion, handler);
  }

  addScrollHandler(handler: (component: this, dx: number, dy: number) => unknown): () => void {
    return this.listen("addScrollHandler", scrolling, handler);
  }

  addResizeHandler(handler: (component: this, size: Size) => unknown): () => void {
    return this.listen("addResizeHandler", resizes, handler);
  }

  /** Gets the text that the input method makes of the keys, while the focus is in this component. */
  addKeyTypeHandler(handler: (component: this, text: string) => unknown): () => void {
    return this.listen("addKeyTypeHandler", typedText, handler);
  }

  /** Gets the name of each key, such as `"a"` or `"Return"`, while the focus is in this component. */
  addKeyPressHandler(handler: (component: this, key: string) => unknown): () => void {
    return this.listen("addKeyPressHandler", keyPresses, handler);
  }

  /** Gets what is dropped on the component: an array of `Gio.File`, text, or an instance of the class. */
  addDropHandler<Kind extends DropKind>(
    kind: Kind,
    handler: (component: this, value: Dropped<Kind>, x: number, y: number) => unknown,
  ): () => void {
    const source = dropsOf(`${this.constructor.name}.addDropHandler`, kind);
    return this.listen("addDropHandler", source as EventSource<[Dropped<Kind>, number, number]>, handler);
  }

  /** Lets the user drag what `give` returns: text, files or any object. With `null`, nothing is dragged. */
  setDragSource(give: ((component: this) => string | object | null | undefined) | null): this {
    this.requireAlive("setDragSource");
    if (give !== null) requireType(`${this.constructor.name}.setDragSource: the argument`, give, "function");
    this.#endDragSource?.();
    this.#endDragSource = give ? this.own(attachDragSource(this.gtk, () => give(this))) : undefined;
    return this;
  }

  /** Calls `handler` when the component is deinited, to end what lives only for it, such as a `Timer`. */
  addDeinitHandler(handler: (component: this) => unknown): () => void {
    this.requireAlive("addDeinitHandler");
    requireType(`${this.constructor.name}.addDeinitHandler: the handler`, handler, "function");
    const cleanup = (): void => callHandler(handler, this);
    (this.#cleanups ??= new Set()).add(cleanup);
    return () => void this.#cleanups?.delete(cleanup);
  }

  /** Drops the bindings and handlers, deinits what is inside, and leaves the parent. Any later use is an error. */
  deinit(): void {
    if (this.#deinited) return;
    this.#deinited = true;
    // The bindings go first, so that taking the widget apart changes no wrapper.
    this.#properties.close();
    releaseProperties(this.gtk);
    this.#handlers?.forEach((list) => list.clear());
    const cleanups = this.#cleanups;
    this.#handlers = this.#cleanups = undefined;
    cleanups?.forEach((cleanup) => cleanup());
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

  /** Adds a handler for the events of `source`. `method` is the public name, for errors. */
  protected listen<Args extends unknown[]>(
    method: string,
    source: EventSource<Args, W>,
    handler: (component: this, ...args: Args) => unknown,
  ): () => void {
    this.requireAlive(method);
    if (typeof handler !== "function")
      requireType(`${this.constructor.name}.${method}: the handler`, handler, "function");
    const lists = (this.#handlers ??= []);
    let list = lists.find((other) => other.source === source) as HandlerList<this, W, Args> | undefined;
    if (!list) lists.push((list = new HandlerList(this, this.gtk, source)));
    return list.add(handler);
  }

  /** Runs `cleanup` once: on deinit, or when the result is called. */
  protected own(cleanup: () => void): () => void {
    (this.#cleanups ??= new Set()).add(cleanup);
    return () => {
      if (this.#cleanups?.delete(cleanup)) cleanup();
    };
  }

  /** The last step of `deinit`: a subclass lets go of what is inside it. */
  protected teardown(): void {}

  protected requireAlive(member: string): void {
    if (this.#deinited) throw new Error(`${this.constructor.name}.${member}: the component was used after deinit()`);
  }
}
