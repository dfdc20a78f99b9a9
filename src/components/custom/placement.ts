import Gdk from "girder-gtk/gi/Gdk";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import type { Size } from "../core/props.js";
import type { Layout, Point } from "./geometry.js";

const placements = new WeakMap<Gtk.Widget, Placement>();

/** Where a widget has been asked to go, and where it is. */
export class Placement {
  readonly #widget: Gtk.Widget;
  #pos: Point = { x: 0, y: 0 };
  /** A side that nobody has set is as long as the widget likes. */
  #size: Partial<Size> = {};
  #lastAllocated: Size = { width: 0, height: 0 };
  /** Whether GTK has placed the widget since the last request. */
  #allocated = false;

  static of(widget: Gtk.Widget): Placement {
    let placement = placements.get(widget);
    if (!placement) placements.set(widget, (placement = new Placement(widget)));
    return placement;
  }

  private constructor(widget: Gtk.Widget) {
    this.#widget = widget;
  }

  /** Asked of GTK each time, as it does not tell a widget that only moves. */
  get layout(): Layout {
    const widget = this.#widget;
    const parent = this.#allocated ? widget.getParent() : null;
    if (!parent) return { pos: { ...this.#pos }, size: { ...this.#lastAllocated, ...this.#size } };
    const [, { x, y }] = widget.computePoint(parent, Graphene.Point.create(0, 0));
    return { pos: { x, y }, size: { width: widget.getWidth(), height: widget.getHeight() } };
  }

  request(pos: Point | undefined, size: Partial<Size> | undefined): void {
    this.#pos = pos ?? this.#pos;
    this.#size = size ?? this.#size;
    this.#allocated = false;
  }

  /** Like `request`, but what is not given stays as it is now. */
  change(pos: Point | undefined, size: Partial<Size>, byLayoutWidget: boolean): void {
    // A layout widget works from the requests alone, so that clamping and rounding do not add up.
    if (this.#allocated && !byLayoutWidget) this.request(this.layout.pos, this.layout.size);
    this.request(pos, { ...this.#size, ...size });
  }

  markAllocated(size: Size): void {
    this.#lastAllocated = size;
    this.#allocated = true;
  }

  /** Gives the widget what was requested, and no less than its minimum. Its margins lie around that. */
  allocate(): void {
    const widget = this.#widget;
    const { marginStart, marginEnd, marginTop, marginBottom } = widget;
    const left = widget.getDirection() === Gtk.TextDirection.RTL ? marginEnd : marginStart;
    const { x, y } = this.#pos;
    const width = this.#side(Gtk.Orientation.HORIZONTAL, -1, x, this.#size.width, marginStart + marginEnd);
    const height = this.#side(Gtk.Orientation.VERTICAL, width, y, this.#size.height, marginTop + marginBottom);
    widget.sizeAllocate(
      new Gdk.Rectangle({ x: Math.round(x) - left, y: Math.round(y) - marginTop, width, height }),
      -1,
    );
    this.#allocated = true;
  }

  #side(axis: Gtk.Orientation, across: number, start: number, length: number | undefined, margins: number): number {
    const [minimum, natural] = this.#widget.measure(axis, across);
    // It is the edges that are rounded, so that neighbours leave no gap.
    return length === undefined ? natural : Math.max(minimum, Math.round(start + length) - Math.round(start) + margins);
  }
}
