import Gdk from "girder-gtk/gi/Gdk";
import Graphene from "girder-gtk/gi/Graphene";
import Gtk from "girder-gtk/gi/Gtk";
import { combine } from "../bridge/signals.js";
import { subscribeWeakly } from "../bridge/weak-subscription.js";
import { attachController } from "../input/controller.js";
import { tidy, type MouseButton } from "../input/pointer.js";
import { claimFirstTurn } from "./first-turn.js";
import type { Point } from "./geometry.js";

export interface Modifiers {
  readonly shift: boolean;
  readonly control: boolean;
  readonly alt: boolean;
  readonly super: boolean;
}

type Details =
  | { readonly type: "button-press"; readonly button: MouseButton }
  | { readonly type: "button-release"; readonly button: MouseButton }
  | { readonly type: "motion" }
  | { readonly type: "scroll"; readonly dx: number; readonly dy: number }
  | { readonly type: "key-press"; readonly key: string; readonly text: string }
  | { readonly type: "key-release"; readonly key: string; readonly text: string };

/**
 * What the user did. `x` and `y`, and `pos` which holds both, are where the pointer is in the parent's coordinates.
 * `key` is a name such as `"a"` or `"Return"`, and `text` the key's character, if it has one.
 */
export type WidgetEvent = Details & Point & { readonly pos: Point; readonly modifiers: Modifiers };

export interface Receiver {
  /** The widget's corner in its parent. */
  origin(): Point;
  /** Returns whether the event is handled. */
  handle(event: WidgetEvent): boolean;
  hover(inside: boolean): void;
}

const BUTTONS: Readonly<Record<number, MouseButton>> = { 1: "left", 2: "middle", 3: "right" };

/** Passes a widget's input on as it bubbles. Returns a function that stops that. */
export function deliverEvents(widget: Gtk.Widget, target: Receiver): () => void {
  /** In the widget's own coordinates. Scroll and key events have no position of their own. */
  let pointer: Point = { x: 0, y: 0 };
  const send = (details: Details, state: number): boolean => {
    const origin = target.origin();
    const pos = { x: origin.x + pointer.x, y: origin.y + pointer.y };
    return target.handle({ ...details, ...pos, pos, modifiers: modifiersOf(state) });
  };
  const onEvent = (event: Gdk.Event): boolean => {
    const details = detailsOf(event);
    if (!details) return false;
    if (!("key" in details)) {
      const position = positionIn(widget, event);
      if (!position) return false;
      pointer = position;
    }
    return send(details, event.getModifierState());
  };
  const onMove = (x: number, y: number): void => {
    pointer = { x: tidy(x), y: tidy(y) };
    target.hover(true);
  };

  // Raw events, as gestures and the key controller cannot keep a motion or a release from the parent.
  const raw = new Gtk.EventControllerLegacy();
  const scroll = new Gtk.EventControllerScroll({ flags: Gtk.EventControllerScrollFlags.BOTH_AXES });
  const motion = new Gtk.EventControllerMotion({ propagationPhase: Gtk.PropagationPhase.CAPTURE });
  return combine(
    subscribeWeakly(raw, "event", onEvent),
    subscribeWeakly(scroll, "scroll", (dx: number, dy: number) =>
      send({ type: "scroll", dx, dy }, scroll.getCurrentEventState()),
    ),
    subscribeWeakly(motion, "enter", onMove),
    subscribeWeakly(motion, "motion", onMove),
    subscribeWeakly(motion, "leave", () => target.hover(false)),
    claimFirstTurn(widget, motion),
    ...[raw, scroll, motion].map((controller) => attachController(widget, controller)),
  );
}

function detailsOf(event: Gdk.Event): Details | undefined {
  const { EventType } = Gdk;
  const type = event.getEventType();
  if (event instanceof Gdk.KeyEvent) {
    const keyval = event.getKeyval();
    const character = String.fromCodePoint(Gdk.keyvalToUnicode(keyval));
    const text = /\p{Cc}/u.test(character) ? "" : character;
    return {
      type: type === EventType.KEY_PRESS ? "key-press" : "key-release",
      key: Gdk.keyvalName(keyval) ?? "",
      text,
    };
  }
  if (event instanceof Gdk.ButtonEvent) {
    const button = BUTTONS[event.getButton()];
    return button && { type: type === EventType.BUTTON_PRESS ? "button-press" : "button-release", button };
  }
  if (type === EventType.MOTION_NOTIFY || type === EventType.TOUCH_UPDATE) return { type: "motion" };
  if (type === EventType.TOUCH_BEGIN) return { type: "button-press", button: "left" };
  if (type === EventType.TOUCH_END || type === EventType.TOUCH_CANCEL)
    return { type: "button-release", button: "left" };
  return undefined;
}

/** Nothing for an event in another surface, such as that of a popover. */
function positionIn(widget: Gtk.Widget, event: Gdk.Event): Point | undefined {
  const native = widget.getNative();
  if (!native || native.getSurface() !== event.getSurface()) return undefined;
  const [, x, y] = event.getPosition();
  const [left, top] = native.getSurfaceTransform();
  const [found, point] = native.computePoint(widget, Graphene.Point.create(x - left, y - top));
  return found ? { x: tidy(point.x), y: tidy(point.y) } : undefined;
}

function modifiersOf(state: number): Modifiers {
  const { SHIFT_MASK, CONTROL_MASK, ALT_MASK, SUPER_MASK } = Gdk.ModifierType;
  const held = (mask: number): boolean => (state & mask) !== 0;
  return { shift: held(SHIFT_MASK), control: held(CONTROL_MASK), alt: held(ALT_MASK), super: held(SUPER_MASK) };
}
