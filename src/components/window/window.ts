import Gtk from "girder-gtk/gi/Gtk";
import { describeValue } from "../../reactive/internal.js";
import type { Accessor } from "../bridge/accessor.js";
import { requireNumber, requireOptions } from "../bridge/checks.js";
import { combine, subscribe } from "../bridge/signals.js";
import { optionalText } from "../controls/accessors.js";
import { adoptable, componentOf, isPresent, type AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { defineComponent, type PropsOf } from "../core/define.js";
import { deinitDescendants, setHolder, type Holder } from "../core/family.js";
import type { Bindable, Size } from "../core/props.js";
import { ensureWidget } from "../core/widget.js";
import { MenuBar } from "../menus/menu-bar.js";
import { windowClosed, windowOpened } from "./event-loop.js";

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

const Base = defineComponent(() => Gtk.Window, {
  title: optionalText("title", "title"),
  preferredSize,
  resizable: "resizable",
  modal: "modal",
  application: "application",
});

export type WindowProps = PropsOf<typeof Base> & {
  /** The window that this one is a dialog of. It stays above that one, and closes with it. */
  readonly parent?: Window | Gtk.Window | undefined;
};

/** A window. Closing it deinits it, and all the components in it. */
export class Window extends Base {
  #content: Component | null = null;
  #menuBar: MenuBar | null = null;
  /** What holds the content below a menu bar. */
  #frame: { readonly box: Gtk.Box; readonly body: Gtk.Overlay } | undefined;
  #destroyed = false;
  readonly #holder: Holder = {
    release: (child) => (child === this.#menuBar ? this.#place(this.#content, null) : this.#place(null, this.#menuBar)),
  };

  constructor(props: WindowProps = {}) {
    requireOptions("Window", props);
    super();
    const { parent, ...rest } = props;
    const { gtk } = this;
    this.own(subscribe(gtk, "show", () => windowOpened(gtk)));
    this.own(subscribe(gtk, "destroy", () => this.#onDestroy()));
    try {
      if (parent !== undefined) this.#belongTo(parent instanceof Window ? parent.gtk : parent);
      this.configure(rest);
    } catch (error) {
      // GTK keeps every window until it is destroyed.
      this.deinit();
      throw error;
    }
  }

  /** What the window shows. */
  get content(): Component | null {
    return this.#content;
  }

  /** Puts a component in the window. The one that it replaces keeps its bindings, and can be used again. */
  set(content: AnyChild): this {
    this.requireAlive("set");
    if (isPresent(content) && componentOf("Window.set", content) === this.#content) return this;
    this.#place(isPresent(content) ? adoptable("Window.set", content) : null, this.#menuBar);
    return this;
  }

  setMenuBar(bar: MenuBar | null): this {
    this.requireAlive("setMenuBar");
    if (bar === this.#menuBar) return this;
    if (bar !== null && !(bar instanceof MenuBar)) {
      throw new TypeError(`Window.setMenuBar takes a menuBar or null, got ${describeValue(bar)}`);
    }
    if (bar) adoptable("Window.setMenuBar", bar);
    this.#place(this.#content, bar);
    return this;
  }

  show(): this {
    this.requireAlive("show");
    this.gtk.present();
    return this;
  }

  /** Closes the window as the user would: a `close-request` handler can refuse. */
  close(): void {
    if (this.isDeinited) return;
    if (this.gtk.getRealized()) this.gtk.close();
    else this.deinit();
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
    closePopovers(this.gtk);
    // First, so that the focus does not wander through the widgets as they go.
    if (!this.#destroyed) this.gtk.hide();
    this.#content?.deinit();
    this.#menuBar?.deinit();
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

  #place(content: Component | null, bar: MenuBar | null): void {
    for (const old of [this.#content, this.#menuBar]) if (old) setHolder(old, undefined);
    for (const next of [content, bar]) {
      if (!next) continue;
      setHolder(next, this.#holder);
      ensureWidget(next);
    }
    if (bar !== this.#menuBar) {
      if (this.#menuBar) this.#frame?.box.remove(this.#menuBar.gtk);
      if (bar) this.#ensureFrame().prepend(bar.gtk);
    }
    if (content !== this.#content) (this.#frame?.body ?? this.gtk).setChild(content?.gtk ?? null);
    this.#content = content;
    this.#menuBar = bar;
  }

  #ensureFrame(): Gtk.Box {
    if (this.#frame) return this.#frame.box;
    const { child } = this.gtk;
    const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
    this.gtk.setChild(box);
    this.#frame = { box, body: new Gtk.Overlay({ child, vexpand: true }) };
    box.append(this.#frame.body);
    return box;
  }
}

/** An open menu would keep its grab, and with it all input from the other windows. */
function closePopovers(window: Gtk.Window): void {
  for (let widget = window.getFocus(); widget; widget = widget.getParent()) {
    if (widget instanceof Gtk.Popover) widget.hide();
  }
}
