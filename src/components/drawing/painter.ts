import type cairo from "girder-gtk/gi/cairo";
import Gdk from "girder-gtk/gi/Gdk";
import type Gtk from "girder-gtk/gi/Gtk";
import { subscribe } from "../bridge/signals.js";
import { callHandler } from "../core/handlers.js";
import { Reads } from "./reads.js";
import { hasThemeChanged, usesTheme } from "./theme.js";

/** Runs a widget's drawing code, and has it run again when asked or when a wrapper that it read changes. */
export class Painter {
  /** Whether a repaint has been asked for that has not yet begun. */
  pending = false;
  readonly #widget: Gtk.Widget;
  readonly #reads = new Reads(() => this.request());
  #painting = false;
  #unwatchTheme: (() => void) | undefined;

  constructor(widget: Gtk.Widget) {
    this.#widget = widget;
    // A widget that does not show holds no listeners. GTK draws it afresh when it shows again.
    widget.on("unmap", () => this.stop());
  }

  request(): void {
    this.pending = true;
    if (!this.#painting) this.#widget.queueDraw();
  }

  /** Calls `draw` with the theme's text colour as the source. What it throws is reported. */
  paint(cr: cairo.Context, draw: () => unknown): void {
    const widget = this.#widget;
    this.pending = false;
    this.#painting = true;
    Gdk.cairoSetSourceRgba(cr, widget.getStyleContext().getColor());
    this.#reads.track(() => callHandler(draw));
    this.#painting = false;
    if (!widget.getMapped()) return this.stop();
    if (usesTheme(widget)) this.#watchTheme();
    // GTK forgets a request that is made while it draws.
    if (this.pending) widget.getFrameClock()?.once("after-paint", () => widget.queueDraw());
  }

  stop(): void {
    this.#reads.forget();
    this.#unwatchTheme?.();
    this.#unwatchTheme = undefined;
  }

  /** Nothing announces a new colour, but each one restyles the window, which ends in a layout. */
  #watchTheme(): void {
    const clock = this.#widget.getFrameClock();
    if (clock)
      this.#unwatchTheme ??= subscribe(clock, "layout", () => hasThemeChanged(this.#widget) && this.request(), true);
  }
}
