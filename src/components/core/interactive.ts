import type Gtk from "girder-gtk/gi/Gtk";
import { requireType } from "../bridge/checks.js";
import { attachAccelerator } from "../input/accelerator.js";
import { attachDragSource, dropsOf, type DropKind, type Dropped } from "../input/drag-and-drop.js";
import { keyPresses, typedText } from "../input/keyboard.js";
import { mouseButtons, mouseMotion, scrolling, type MouseButton } from "../input/pointer.js";
import { resizes } from "../input/resize.js";
import { HandlerList, callHandler, type EventSource } from "./handlers.js";
import type { Size } from "./props.js";

/** The part of a component that has handlers. */
export abstract class Interactive<W extends Gtk.Widget> {
  /** The GTK widget underneath. */
  readonly gtk: W;
  #handlers: { readonly source: unknown; clear(): void }[] | undefined;
  #cleanups: Set<() => void> | undefined;
  #endDragSource: (() => void) | undefined;

  protected constructor(gtk: W) {
    this.gtk = gtk;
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

  /** Drops the handlers, and runs the cleanups. */
  protected dropHandlers(): void {
    this.#handlers?.forEach((list) => list.clear());
    const cleanups = this.#cleanups;
    this.#handlers = this.#cleanups = undefined;
    cleanups?.forEach((cleanup) => cleanup());
  }

  protected abstract requireAlive(member: string): void;
}
