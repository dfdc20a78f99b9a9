import Gtk from "girder-gtk/gi/Gtk";
import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { requireNumber, requireOptions, requireType } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import { optionalText } from "../controls/accessors.js";
import { adoptable, componentOf, isPresent, type AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { deinitDescendants, setHolder, type Holder } from "../core/family.js";
import type { Bindable, Size } from "../core/props.js";
import { ensureWidget } from "../core/widget.js";
import { dismissDialogs, requireKeys } from "../dialogs/asking.js";
import { MenuBar } from "../menus/menu-bar.js";
import { adwaita } from "./adwaita.js";
import { nameProgram } from "./app-name.js";
import { Breakpoints } from "./breakpoints.js";
import { CloseHandlers } from "./close-handlers.js";
import { windowClosed, windowOpened } from "./event-loop.js";
import { Frame } from "./frame.js";
import { HeaderBar } from "./header-bar.js";

const MAX_SIDE = 32767;

const preferredSize: Accessor<Gtk.Window, Size> = {
  get: (gtk) => ({ width: gtk.defaultWidth, height: gtk.defaultHeight }),
  set(gtk, size) {
    requireNumber("Window.preferredSize.width", size?.width, 0, MAX_SIDE);
    requireNumber("Window.preferredSize.height", size?.height, 0, MAX_SIDE);
    gtk.setDefaultSize(size.width, size.height);
  },
  watch: (gtk, changed) =>
    combine(subscribe(gtk, "notify::default-width", changed), subscribe(gtk, "notify::default-height", changed)),
  settle: (held, actual) => (held.width === actual.width && held.height === actual.height ? held : actual),
};

/** The class of the window that is being made. */
let windowClass: new () => Gtk.Window;

const Base = defineComponent(() => windowClass, {
  title: optionalText("title", "title"),
  preferredSize,
  resizable: "resizable",
  modal: "modal",
  application: "application",
});

export type WindowProps = PropsOf<typeof Base> & {
  /** The window that this one is a dialog of. It stays above that one, and closes with it. */
  readonly parent?: Window | Gtk.Window | undefined;
  /** What takes the place of the title bar. */
  readonly headerBar?: HeaderBar | undefined;
};

const PARTS = ["content", "menuBar", "headerBar"] as const;
type Part = (typeof PARTS)[number];

/** A window. Closing it deinits it, and all the components in it. */
export class Window extends Base {
  readonly #frame = new Frame(this.gtk);
  readonly #parts: Record<Part, Component | null> = { content: null, menuBar: null, headerBar: null };
  readonly #holder: Holder = {
    release: (child) => this.#place(PARTS.find((part) => this.#parts[part] === child) ?? "content", null),
  };
  readonly #closeHandlers = new CloseHandlers(() => this.close());
  #breakpoints: Breakpoints | undefined;
  #destroyed = false;

  constructor(props: WindowProps = {}) {
    requireOptions("Window", props);
    const { parent, headerBar, ...rest } = props;
    nameProgram();
    // In libadwaita's own window its header bar is flat, and its dialogs open inside.
    windowClass = (headerBar && adwaita("ToolbarView") && adwaita("Window")) || Gtk.Window;
    super();
    const { gtk } = this;
    this.own(subscribe(gtk, "show", () => windowOpened(gtk)));
    this.own(subscribe(gtk, "destroy", () => this.#onDestroy()));
    this.own(subscribe(gtk, "close-request", () => !this.#closeHandlers.request()));
    try {
      if (parent !== undefined) this.#belongTo(parent instanceof Window ? parent.gtk : parent);
      this.configure(rest);
      if (headerBar !== undefined) this.setHeaderBar(headerBar);
    } catch (error) {
      // GTK keeps every window until it is destroyed.
      this.deinit();
      throw error;
    }
  }

  /** What the window shows. */
  get content(): Component | null {
    return this.#parts.content;
  }

  /** Puts a component in the window. The one that it replaces keeps its bindings, and can be used again. */
  set(content: AnyChild): this {
    return this.#replace("set", "content", isPresent(content) ? componentOf("Window.set", content) : null);
  }

  setMenuBar(bar: MenuBar | null): this {
    if (bar === null || bar instanceof MenuBar) return this.#replace("setMenuBar", "menuBar", bar);
    throw new TypeError(`Window.setMenuBar takes a menuBar or null, got ${describeValue(bar)}`);
  }

  /** The first one must be given before the window shows. */
  setHeaderBar(bar: HeaderBar | null): this {
    if (bar !== null && !(bar instanceof HeaderBar)) {
      throw new TypeError(`Window.setHeaderBar takes a headerBar or null, got ${describeValue(bar)}`);
    }
    if (bar && this.gtk.getRealized() && !this.gtk.getTitlebar()) {
      throw new Error(
        "Window.setHeaderBar: the window shows already, with a title bar of the desktop's. Call it earlier",
      );
    }
    return this.#replace("setHeaderBar", "headerBar", bar);
  }

  /** Whether the window is at most this wide. From now on it can shrink below the minimum of its wider layout. */
  breakpoint(condition: { readonly maxWidth: number }): ReadonlyDataWrapper<boolean> {
    this.requireAlive("breakpoint");
    requireKeys("Window.breakpoint", condition, ["maxWidth"]);
    requireNumber("Window.breakpoint: maxWidth", condition.maxWidth, 0, MAX_SIDE);
    if (!this.#breakpoints) {
      this.#breakpoints = new Breakpoints(this.gtk);
      this.#frame.yieldTo(this.#breakpoints);
      this.own(this.#breakpoints.stop);
    }
    return this.#breakpoints.add(condition.maxWidth);
  }

  /** Calls `handler` when the window is to close. It stays open if that returns, or resolves with, `false`. */
  addCloseHandler(handler: (window: this) => unknown): () => void {
    this.requireAlive("addCloseHandler");
    requireType("Window.addCloseHandler: the handler", handler, "function");
    return this.#closeHandlers.add(() => handler(this));
  }

  show(): this {
    this.requireAlive("show");
    this.gtk.present();
    return this;
  }

  /** Closes the window as the user would: a close handler can refuse. */
  close(): void {
    if (this.isDeinited || this.#closeHandlers.isAsking) return;
    // libadwaita would close only the dialog.
    dismissDialogs(this.gtk);
    if (this.gtk.getRealized()) this.gtk.close();
    else if (this.#closeHandlers.request()) this.deinit();
  }

  setTitle(title: Bindable<string>): this {
    return this.configure({ title });
  }

  setPreferredSize(size: Size): this;
  setPreferredSize(width: number, height: number): this;
  setPreferredSize(size: Size | number, height?: number): this {
    return this.configure({ preferredSize: typeof size === "number" ? { width: size, height } : (size ?? null) });
  }

  setFullscreen(fullscreen: boolean = true): this {
    this.requireAlive("setFullscreen");
    this.gtk.fullscreened = fullscreen;
    return this;
  }

  protected override teardown(): void {
    this.#closeHandlers.clear();
    dismissDialogs(this.gtk);
    closePopovers(this.gtk);
    // First, so that the focus does not wander through the widgets as they go.
    if (!this.#destroyed) this.gtk.hide();
    for (const part of PARTS) this.#parts[part]?.deinit();
    deinitDescendants(this.gtk);
    if (!this.#destroyed) this.gtk.destroy();
    windowClosed(this.gtk);
  }

  #onDestroy(): void {
    this.#destroyed = true;
    this.deinit();
  }

  #belongTo(parent: Gtk.Window): void {
    this.gtk.transientFor = parent;
    this.own(subscribe(parent, "unrealize", () => this.deinit()));
  }

  #replace(method: string, part: Part, next: Component | null): this {
    this.requireAlive(method);
    if (next !== this.#parts[part]) this.#place(part, next && adoptable(`Window.${method}`, next));
    return this;
  }

  #place(part: Part, next: Component | null): void {
    const old = this.#parts[part];
    this.#parts[part] = next;
    if (old) setHolder(old, undefined);
    if (next) {
      setHolder(next, this.#holder);
      ensureWidget(next);
    }
    const gtk = next?.gtk ?? null;
    if (part === "content") this.#frame.setContent(gtk);
    else if (part === "menuBar") this.#frame.setMenuBar(gtk, old?.gtk ?? null);
    else this.#frame.setHeader(gtk);
  }
}

/** An open menu would keep its grab, and with it all input from the other windows. */
function closePopovers(window: Gtk.Window): void {
  for (let widget = window.getFocus(); widget; widget = widget.getParent()) {
    if (widget instanceof Gtk.Popover) widget.hide();
  }
}
