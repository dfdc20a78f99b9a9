import Gdk from "girder-gtk/gi/Gdk";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import { combine, subscribe } from "../bridge/signals.js";
import type { EventSource } from "../core/handlers.js";
import { observe } from "./controller.js";

export type MouseButton = "left" | "middle" | "right";

const BUTTONS: Readonly<Record<number, MouseButton>> = { 1: "left", 2: "middle", 3: "right" };

// Raw events, as a gesture would lose the release whenever a widget inside claims the click.
export const mouseButtons: EventSource<[button: MouseButton, pressed: boolean, x: number, y: number]> = (
  widget,
  emit,
) => {
  const controller = new Gtk.EventControllerLegacy();
  const onEvent = (event: Gdk.Event): boolean => {
    const type = event.getEventType();
    const pressed = type === Gdk.EventType.BUTTON_PRESS || type === Gdk.EventType.TOUCH_BEGIN;
    if (!pressed && type !== Gdk.EventType.BUTTON_RELEASE && type !== Gdk.EventType.TOUCH_END) return false;
    const button = event instanceof Gdk.ButtonEvent ? BUTTONS[event.getButton()] : "left";
    const position = positionIn(widget, event);
    if (button && position) emit(button, pressed, ...position);
    return false;
  };
  return combine(subscribe(controller, "event", onEvent), observe(widget, controller));
};

export const mouseMotion: EventSource<[x: number, y: number]> = (widget, emit) => {
  const controller = new Gtk.EventControllerMotion();
  const onMotion = (x: number, y: number): void => emit(...fromCorner(widget, x, y));
  return combine(subscribe(controller, "motion", onMotion), observe(widget, controller));
};

export const scrolling: EventSource<[dx: number, dy: number]> = (widget, emit) => {
  const controller = new Gtk.EventControllerScroll({ flags: Gtk.EventControllerScrollFlags.BOTH_AXES });
  const onScroll = (dx: number, dy: number): boolean => {
    emit(dx, dy);
    return false;
  };
  return combine(subscribe(controller, "scroll", onScroll), observe(widget, controller));
};

/** Nothing for an event in another surface, such as that of a popover. */
function positionIn(widget: Gtk.Widget, event: Gdk.Event): [x: number, y: number] | undefined {
  const native = widget.getNative();
  if (!native || native.getSurface() !== event.getSurface()) return undefined;
  const [, x, y] = event.getPosition();
  const [left, top] = native.getSurfaceTransform();
  const [found, point] = native.computePoint(widget, Graphene.Point.create(x - left, y - top));
  return found ? fromCorner(widget, point.x, point.y) : undefined;
}

/** GTK counts from inside a widget's border and padding. Handlers count from its corner, as `getWidth` does. */
function fromCorner(widget: Gtk.Widget, x: number, y: number): [x: number, y: number] {
  const [, bounds] = widget.computeBounds(widget);
  return [tidy(x - bounds.getX()), tidy(y - bounds.getY())];
}

/** GTK's transforms are in single precision, and no device is finer than this. */
export function tidy(coordinate: number): number {
  return Math.round(coordinate * 256) / 256 + 0;
}
