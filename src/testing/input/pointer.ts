import Gdk from "girder-gtk/gi/Gdk";
import Gtk from "girder-gtk/gi/Gtk";
import { nextFrame } from "../../ui/screenshot.js";
import { describeWidget } from "../describe.js";
import { countsAsHit } from "../reach.js";
import { ancestry } from "../tree.js";
import { sendButton, sendEnter, sendMotion, type Spot } from "./events.js";

/** In the widget's own coordinates. By default its middle. */
export interface Position {
  readonly x?: number;
  readonly y?: number;
}

const BUTTONS = { left: 1, middle: 2, right: 3 } as const;
export type MouseButton = keyof typeof BUTTONS;

/** Where in a widget to try, as fractions of its size, when no position is given. */
const PLACES = [1 / 2, 1 / 8, 7 / 8].flatMap((y, _, all) => all.map((x) => ({ x, y })));

/** The widget that the pointer is over at a spot. */
export function widgetAt({ surface, x, y }: Spot): Gtk.Widget | undefined {
  const native = Gtk.Native.getForSurface(surface);
  if (!native) return undefined;
  const [left, top] = native.getSurfaceTransform();
  return native.pick(x - left, y - top, Gtk.PickFlags.DEFAULT) ?? native;
}

function uncoveredSpot(widget: Gtk.Widget, position: Position): Spot | undefined {
  const isFree = (spot: Spot): boolean => countsAsHit(widget, widgetAt(spot) ?? widget);
  const wanted = locate(widget, position);
  if (isFree(wanted)) return wanted;
  if (position.x !== undefined || position.y !== undefined) return undefined;
  const [width, height] = [widget.getWidth(), widget.getHeight()];
  const offsets = PLACES.map(({ x, y }) => ({
    ...wanted,
    x: wanted.x + (x - 0.5) * width,
    y: wanted.y + (y - 0.5) * height,
  }));
  return offsets.find((spot) => widgetAt(spot)?.isAncestor(widget) || widgetAt(spot) === widget);
}

/** Scrolls the position into view, and moves the pointer there. Undefined if another widget covers it. */
export async function moveTo(widget: Gtk.Widget, position: Position): Promise<Spot | undefined> {
  for (const above of ancestry(widget)) {
    if (above === widget.getNative()) break;
    if (above !== widget && above instanceof Gtk.ScrolledWindow) await reveal(widget, position, above);
  }
  const spot = uncoveredSpot(widget, position);
  if (!spot) return undefined;
  sendEnter(spot);
  sendMotion(spot, 0);
  return spot;
}

/** Presses a button at one spot, and lets go there or at another. */
export function pressAndRelease(from: Spot, to: Spot, name: MouseButton, modifiers: number): void {
  if (!Object.hasOwn(BUTTONS, name)) {
    throw new TypeError(`The button must be "left", "middle" or "right", got ${JSON.stringify(name)}`);
  }
  const button = BUTTONS[name];
  const held = modifiers | (Gdk.ModifierType.BUTTON1_MASK << (button - 1));
  sendButton(from, button, true, modifiers);
  if (to !== from) sendMotion(to, held);
  sendButton(to, button, false, held);
}

/** A test clicks faster than any user, and its next click must not count as the second of a double click. */
export function forgetClicks(spot: Spot): void {
  const hit = widgetAt(spot);
  for (const widget of hit ? ancestry(hit) : []) {
    for (const controller of widget.observeControllers()) {
      if (controller instanceof Gtk.GestureClick) controller.reset();
    }
  }
}

export function locate(widget: Gtk.Widget, position: Position): Spot {
  const native = widget.getNative();
  const surface = native?.getSurface();
  if (!native || !surface) throw new Error(`${describeWidget(widget)} is not in a window that is showing`);
  const [x, y] = pointIn(native, widget, position);
  const [left, top] = native.getSurfaceTransform();
  const spot = { surface, x: x + left, y: y + top };
  if (!(spot.x >= 0 && spot.y >= 0 && spot.x <= surface.getWidth() && spot.y <= surface.getHeight())) {
    throw new RangeError(`The pointer cannot reach ${describeWidget(widget)}: (${x}, ${y}) is outside its window`);
  }
  return spot;
}

export function pointIn(ancestor: Gtk.Widget, widget: Gtk.Widget, position: Position): [x: number, y: number] {
  const { x = widget.getWidth() / 2, y = widget.getHeight() / 2 } = position;
  const [, ...point] = widget.translateCoordinates(ancestor, x, y);
  return point;
}

async function reveal(widget: Gtk.Widget, position: Position, scroller: Gtk.ScrolledWindow): Promise<void> {
  const [x, y] = pointIn(scroller, widget, position);
  const [width, height] = [scroller.getWidth(), scroller.getHeight()];
  if (x >= 0 && x < width && y >= 0 && y < height) return;
  scroller.getHadjustment().value += x - width / 2;
  scroller.getVadjustment().value += y - height / 2;
  await nextFrame(scroller);
}
