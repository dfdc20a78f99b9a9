import Gtk from "girder-gtk/gi/Gtk";
import { requireOptions } from "../bridge/checks.js";
import { componentOf, type AnyChild, type Child } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { Container, PLAIN, type Traits } from "../core/container.js";
import { callHandler } from "../core/handlers.js";
import type { ComponentProps, Size } from "../core/props.js";
import { Reads } from "../drawing/reads.js";
import { CustomWidget } from "./custom-widget.js";
import { Driver } from "./driver.js";
import { pointFrom, sizeFrom, type Point } from "./geometry.js";
import { newHost } from "./host.js";
import { Placement } from "./placement.js";

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   a class has one base, so the methods of CustomWidget are copied below */
export interface LayoutWidget extends CustomWidget {}

/** A `CustomWidget` with children, which it places in `arrange`. They are drawn over it, the last in front. */
export class LayoutWidget extends Container {
  /* eslint-enable */
  readonly #reads = new Reads(() => this.#invalidate());
  #arranging = false;

  static {
    const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(CustomWidget.prototype);
    Object.defineProperties(this.prototype, methods);
  }

  constructor(props: ComponentProps = {}, children: readonly AnyChild[] = []) {
    if (Array.isArray(props)) {
      throw new TypeError(`${new.target.name}: the properties come before the children. Give {} for none`);
    }
    super(newHost());
    const driver = new Driver(this);
    driver.layouter = {
      arrange: (width, height) => this.#arrange({ width, height }),
      invalidate: () => this.#invalidate(),
    };
    this.own(() => driver.stop());
    this.gtk.on("notify::root", () => {
      this.#reads.forget();
      this.#invalidate();
    });
    this.configure(props);
    this.addAll(children);
  }

  /**
   * Hook: places the children, with `place` or their own `setLayout`. (0, 0) is this widget's top left corner.
   * It is called again whenever a wrapper that it read changes. A child that is left alone stays where it is.
   */
  arrange(_size: Size): void {}

  /** Places a child of any class. A side that is not given has its natural length. */
  place(child: Child, area: Point & Partial<Size>): void {
    const { gtk } = this.#own("place", child);
    const place = `${this.constructor.name}.place`;
    requireOptions(place, area);
    const { width, height } = area;
    sizeFrom(place, { width: width ?? 0, height: height ?? 0 });
    Placement.of(gtk).request(pointFrom(place, area), {
      ...(width !== undefined && { width }),
      ...(height !== undefined && { height }),
    });
    this.#invalidate();
  }

  /** The room that a child of any class needs and would like, without its margins, at `width` if that is given. */
  measureChild(child: Child, width?: number): { readonly minimum: Size; readonly natural: Size } {
    const { gtk } = this.#own("measureChild", child);
    if (width !== undefined) sizeFrom(`${this.constructor.name}.measureChild`, { width, height: 0 });
    const [dx, dy] = [gtk.marginStart + gtk.marginEnd, gtk.marginTop + gtk.marginBottom];
    const [least, natural] = gtk.measure(Gtk.Orientation.HORIZONTAL, -1);
    const across = width === undefined ? natural : Math.max(least, Math.round(width) + dx);
    const heights = gtk.measure(Gtk.Orientation.VERTICAL, across);
    const inner = (w: number, h: number): Size => ({ width: Math.max(0, w - dx), height: Math.max(0, h - dy) });
    return { minimum: inner(least, heights[0]), natural: inner(natural, heights[1]) };
  }

  protected override get traits(): Traits {
    return PLAIN;
  }

  protected attach({ gtk }: Component): void {
    gtk.setParent(this.gtk);
  }

  protected detach({ gtk }: Component): void {
    gtk.unparent();
  }

  protected override teardown(): void {
    this.#reads.forget();
    super.teardown();
  }

  #arrange(size: Size): void {
    this.#arranging = true;
    this.#reads.track(() => callHandler(() => this.arrange(size)));
    for (const { gtk } of this.children) if (gtk.shouldLayout()) Placement.of(gtk).allocate();
    this.#arranging = false;
    if (this.isDeinited || !this.gtk.getRoot()) this.#reads.forget();
  }

  #invalidate(): void {
    if (!this.#arranging) this.gtk.queueAllocate();
  }

  #own(method: string, child: Child): Component {
    this.requireAlive(method);
    const place = `${this.constructor.name}.${method}`;
    const component = componentOf(place, child);
    if (component.getParent() === this) return component;
    throw new Error(`${place}: the ${component.constructor.name} is not a child of this widget`);
  }
}
