import type cairo from "girder-gtk/gi/cairo";
import { requireNumber, requireType } from "../bridge/checks.js";
import { Component } from "../core/component.js";
import type { ComponentProps, Size } from "../core/props.js";
import { Driver, blankHooks, driverOf } from "./driver.js";
import type { WidgetEvent } from "./events.js";
import {
  contains,
  intersect,
  pointFrom,
  sizeFrom,
  type Geometry,
  type Layout,
  type Point,
  type Rect,
} from "./geometry.js";
import { newHost } from "./host.js";
import { MAX_SECONDS } from "./reminder.js";

/**
 * A component that draws and handles events itself. Every hook has a default.
 * Its geometry, the positions of its events and its cairo context are all in its parent's coordinates.
 */
export class CustomWidget extends Component {
  // The state is in a driver, not in private fields, because LayoutWidget borrows these methods.
  constructor(props: ComponentProps = {}) {
    super(newHost());
    const driver = new Driver(this);
    this.own(() => driver.stop());
    this.configure(props);
  }

  /** True of a `LayoutWidget` too, whose own base is `Container`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Object.getPrototypeOf(this) !== Component) return super[Symbol.hasInstance](value);
    return value instanceof Component && driverOf((value as Component).gtk) !== undefined && "exposed" in value;
  }

  /** Hook: return `null` if the event is handled, or the event to pass it to the parent. */
  event(event: WidgetEvent): WidgetEvent | null {
    return event;
  }

  /** Hook: draws `area`. It is called again whenever a wrapper that it read changes. */
  exposed(_area: Rect, _cr: cairo.Context): void {}

  /** Hook: the least room that the widget needs. */
  minSize(): Size {
    return { width: 0, height: 0 };
  }

  /** Hook: the height that it needs at this width. It never gets less than `minSize` says. */
  heightForWidth(_width: number): number {
    return this.minSize().height;
  }

  /** Hook: how far below its top its text stands, for `valign: "baseline"`. -1 for none. */
  baseline(): number {
    return -1;
  }

  /** Hook: whether it takes spare width. */
  widthExpandable(): boolean {
    return false;
  }

  /** Hook: whether it takes spare height. */
  heightExpandable(): boolean {
    return false;
  }

  /** Hook: whether a click, Tab or `setFocus` can give it the keyboard. */
  takesFocus(): boolean {
    return false;
  }

  /** Hook: the pointer has come over the widget. */
  pointerEnter(): void {}

  /** Hook: the pointer has left it. */
  pointerLeave(): void {}

  /** Hook: the time given to `requestReminder` has passed. Return `true` to be reminded again. */
  reminderHandler(): boolean {
    return false;
  }

  /** Has the widget drawn again in the next frame, and laid out again if its hooks now ask for other room. */
  askForRepaint(): void {
    live(this, "askForRepaint").repaint();
  }

  /** Whether a repaint has been asked for that has not yet happened. */
  needsRepaint(): boolean {
    return live(this, "needsRepaint").painter.pending;
  }

  /** Calls `reminderHandler` after this many seconds, in place of any reminder that is pending. */
  requestReminder(seconds: number): void {
    const { reminder } = live(this, "requestReminder");
    requireNumber(`${this.constructor.name}.requestReminder: the seconds`, seconds, 0, MAX_SECONDS);
    reminder.start(seconds);
  }

  cancelReminder(): void {
    driverOf(this.gtk)?.reminder.stop();
  }

  /** Whether it gets the keys that are typed in its window. */
  hasFocus(): boolean {
    return live(this, "hasFocus").hasFocus;
  }

  /** Takes the focus if `takesFocus` allows, or gives it up. */
  setFocus(focused: boolean = true): void {
    requireType(`${this.constructor.name}.setFocus: the argument`, focused, "boolean");
    live(this, "setFocus").setFocus(focused);
  }

  isHovered(): boolean {
    return live(this, "isHovered").hovered;
  }

  /** Whether it and all that it is in are enabled. */
  isSensitive(): boolean {
    this.requireAlive("isSensitive");
    return this.gtk.isSensitive();
  }

  /** Whether it has a minimum width. */
  sizedWidth(): boolean {
    return this.minSize().width > 0;
  }

  /** Whether it has a minimum height. */
  sizedHeight(): boolean {
    return this.minSize().height > 0;
  }

  pos(): Point {
    return layoutOf(this, "pos").pos;
  }

  size(): Size {
    return layoutOf(this, "size").size;
  }

  layout(): Layout {
    return layoutOf(this, "layout");
  }

  rect(): Rect {
    const { pos, size } = layoutOf(this, "rect");
    return [pos.x, pos.y, size.width, size.height];
  }

  geometry(): Geometry {
    const { pos, size } = layoutOf(this, "geometry");
    return [pos.x, pos.x + size.width, pos.y, pos.y + size.height, size.width, size.height];
  }

  isHitBy(pos: Point): boolean {
    return contains(layoutOf(this, "isHitBy"), pointFrom(`${this.constructor.name}.isHitBy`, pos));
  }

  intersectsWith(pos: Point, size: Size): boolean {
    const place = `${this.constructor.name}.intersectsWith`;
    return intersect(layoutOf(this, "intersectsWith"), { pos: pointFrom(place, pos), size: sizeFrom(place, size) });
  }

  /** Places the widget in a `LayoutWidget`. Any other container places its children itself. */
  setLayout(layout: Layout): void {
    const place = `${this.constructor.name}.setLayout`;
    move(this, "setLayout", pointFrom(place, layout?.pos), sizeFrom(place, layout.size));
  }

  setPos(pos: Point): void {
    move(this, "setPos", pointFrom(`${this.constructor.name}.setPos`, pos), {});
  }

  setSize(size: Size): void {
    move(this, "setSize", undefined, sizeFrom(`${this.constructor.name}.setSize`, size));
  }

  setWidth(width: number): void {
    sizeFrom(`${this.constructor.name}.setWidth`, { width, height: 0 });
    move(this, "setWidth", undefined, { width });
  }

  setHeight(height: number): void {
    sizeFrom(`${this.constructor.name}.setHeight`, { width: 0, height });
    move(this, "setHeight", undefined, { height });
  }

  expandWidth(amount: number): void {
    requireNumber(`${this.constructor.name}.expandWidth: the amount`, amount);
    this.setWidth(Math.max(0, layoutOf(this, "expandWidth").size.width + amount));
  }

  expandHeight(amount: number): void {
    requireNumber(`${this.constructor.name}.expandHeight: the amount`, amount);
    this.setHeight(Math.max(0, layoutOf(this, "expandHeight").size.height + amount));
  }
}

blankHooks.add(CustomWidget.prototype.exposed);

function live(widget: CustomWidget, member: string): Driver {
  widget["requireAlive"](member);
  return driverOf(widget.gtk) as Driver;
}

function layoutOf(widget: CustomWidget, member: string): Layout {
  return live(widget, member).placement.layout;
}

function move(widget: CustomWidget, member: string, pos: Point | undefined, size: Partial<Size>): void {
  const { placement } = live(widget, member);
  const layouter = driverOf(widget.gtk.getParent())?.layouter;
  placement.change(pos, size, layouter !== undefined);
  if (layouter) layouter.invalidate();
  else if (widget.gtk.getParent()) widget.gtk.queueAllocate();
}
