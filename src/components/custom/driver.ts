import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import { combine, subscribe } from "../bridge/signals.js";
import { callHandler } from "../core/handlers.js";
import { Painter } from "../drawing/painter.js";
import type { CustomWidget } from "./custom-widget.js";
import { Demands } from "./demands.js";
import { deliverEvents, type Receiver, type WidgetEvent } from "./events.js";
import type { Point } from "./geometry.js";
import { ask } from "./hooks.js";
import { setGuest, type Guest, type Measures } from "./host.js";
import { Placement } from "./placement.js";
import { Reminder } from "./reminder.js";

const drivers = new WeakMap<object, Driver>();

/** The driver of a custom widget's GTK widget. */
export function driverOf(gtk: Gtk.Widget | null): Driver | undefined {
  return gtk ? drivers.get(gtk) : undefined;
}

/** The default of `exposed`, which is known so that a widget that draws nothing needs no cairo context. */
export const blankHooks = new WeakSet<object>();

/** Holds a custom widget's state, and calls its hooks for GTK. */
export class Driver implements Guest, Receiver {
  readonly placement: Placement;
  readonly painter: Painter;
  readonly reminder: Reminder;
  hovered = false;
  /** For a layout widget: places the children, and has that done again. */
  layouter: { arrange(width: number, height: number): void; invalidate(): void } | undefined;
  readonly #widget: CustomWidget;
  readonly #gtk: Gtk.Widget;
  readonly #demands: Demands;
  readonly #disconnect: () => void;
  /** The focus was asked for before the widget was in a window. */
  #wantsFocus = false;

  constructor(widget: CustomWidget) {
    const { gtk } = widget;
    this.#widget = widget;
    this.#gtk = gtk;
    this.#demands = new Demands(widget);
    this.placement = Placement.of(gtk);
    this.painter = new Painter(gtk);
    this.reminder = new Reminder(gtk, () => ask(() => widget.reminderHandler(), false) === true);
    drivers.set(gtk, this);
    setGuest(gtk, this);
    this.#disconnect = combine(
      deliverEvents(gtk, this),
      subscribe(gtk, "notify::parent", () => this.#demands.update()),
      subscribe(gtk, "notify::root", () => this.#demands.update()),
      subscribe(gtk, "map", () => this.#wantsFocus && this.setFocus(true)),
      subscribe(gtk, "unmap", () => this.hover(false)),
      subscribe(gtk, "state-flags-changed", () => this.#onStateChanged()),
    );
  }

  stop(): void {
    this.#disconnect();
    this.reminder.stop();
    this.painter.stop();
    this.#demands.stop();
    setGuest(this.#gtk, undefined);
  }

  repaint(): void {
    this.painter.request();
    if (this.#gtk.getParent()) this.#demands.update();
  }

  get hasFocus(): boolean {
    return this.#wantsFocus || this.#gtk.isFocus();
  }

  setFocus(focused: boolean): void {
    const gtk = this.#gtk;
    const root = gtk.getRoot();
    const had = this.hasFocus;
    this.#wantsFocus = focused && !root && this.#widget.takesFocus();
    if (focused && root) {
      this.#demands.update();
      if (gtk.focusable) gtk.grabFocus();
    } else if (gtk.isFocus()) root?.setFocus(null);
    if (this.hasFocus !== had) this.painter.request();
  }

  measure(horizontal: boolean, across: number): Measures {
    return this.#demands.measure(horizontal, across);
  }

  allocate(width: number, height: number): void {
    this.placement.markAllocated({ width, height });
    this.layouter?.arrange(width, height);
    // A popover that the app has put on the widget is placed by its parent.
    for (let child = this.#gtk.getFirstChild(); child; child = child.getNextSibling()) {
      if (child instanceof Gtk.Popover) child.present();
    }
  }

  snapshot(snapshot: Gtk.Snapshot): void {
    const widget = this.#widget;
    const [width, height] = [this.#gtk.getWidth(), this.#gtk.getHeight()];
    this.painter.pending = false;
    if (width <= 0 || height <= 0 || blankHooks.has(widget.exposed)) return;
    const { x, y } = this.origin();
    const cr = snapshot.appendCairo(Graphene.Rect.create(0, 0, width, height));
    cr.translate(-x, -y);
    this.painter.paint(cr, () => widget.exposed([x, y, width, height], cr));
  }

  origin(): Point {
    return this.placement.layout.pos;
  }

  handle(event: WidgetEvent): boolean {
    if (event.type === "button-press") this.#focusOnClick();
    return ask(() => this.#widget.event(event), event) === null;
  }

  hover(inside: boolean): void {
    if (inside === this.hovered) return;
    this.hovered = inside;
    this.painter.request();
    callHandler(() => (inside ? this.#widget.pointerEnter() : this.#widget.pointerLeave()));
  }

  #focusOnClick(): void {
    const gtk = this.#gtk;
    // A press that bubbles up from a child that has the focus leaves it there.
    const child = gtk.getFocusChild();
    if (child && child.getStateFlags() & Gtk.StateFlags.PRELIGHT) return;
    if (gtk.focusOnClick) this.setFocus(true);
  }

  /** Focus, sensitivity and direction may all show in what is drawn. */
  #onStateChanged(): void {
    if (!this.#gtk.isSensitive()) this.hover(false);
    if (this.#gtk.getMapped()) this.painter.request();
  }
}
