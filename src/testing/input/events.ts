/*
 * Makes real GDK events, so that gestures, shortcuts, focus and input methods work as they do for a user, on any
 * backend and whatever else is on the display. GDK 4 has no public constructors for events, so their structs
 * (gdkeventsprivate.h) are filled in here, and read back through the public getters before GTK sees them.
 */
import Gdk from "girder-gtk/gi/Gdk";
import GLib from "girder-gtk/gi/GLib";
import GObject from "girder-gtk/gi/GObject";
import { bindFunction, gtypeOf } from "../../runtime/internal.js";

/** The offsets in GdkEvent. The fields of each kind of event follow from `END`. */
const Header = { TYPE: 12, SURFACE: 16, DEVICE: 24, TIME: 32, END: 40 } as const;

const createInstance = bindFunction("GObject", "GObject.typeCreateInstance", {
  c: "g_type_create_instance",
  params: [{ name: "type", type: "gtype" }],
  returns: { type: "size" },
}) as (type: bigint) => bigint;

const referenceClass = bindFunction("GObject", "GObject.typeClassRef", {
  c: "g_type_class_ref",
  params: [{ name: "type", type: "gtype" }],
});

const reference = bindFunction("GObject", "GObject.Object.ref", {
  c: "g_object_ref",
  params: [{ name: "object", type: "GObject.Object" }],
  returns: { type: "size" },
}) as (object: GObject.Object) => bigint;

const write = bindFunction("GLib", "memcpy", {
  c: "memcpy",
  params: [
    { name: "to", type: "size" },
    { name: "from", type: { array: "uint8", length: 2 } },
    { name: "length", type: "size", role: "length" },
  ],
}) as (address: bigint, bytes: Uint8Array) => void;

const wrap = bindFunction("Gdk", "Gdk.Event.ref", {
  c: "gdk_event_ref",
  params: [{ name: "event", type: "size" }],
  returns: { type: "Gdk.Event", transfer: "full" },
}) as (address: bigint) => Gdk.Event;

const release = bindFunction("Gdk", "Gdk.Event.unref", {
  c: "gdk_event_unref",
  params: [{ name: "event", type: "size" }],
}) as (address: bigint) => void;

/** A 32-bit integer, or a double. */
type Field = number | { readonly double: number };

/** A place on a surface. */
export interface Spot {
  readonly surface: Gdk.Surface;
  readonly x: number;
  readonly y: number;
}

function unsupported(): never {
  throw new Error("girder-gtk/testing cannot make input events for this build of GTK");
}

function send<E extends Gdk.Event>(
  kind: { readonly prototype: E },
  type: Gdk.EventType,
  surface: Gdk.Surface,
  fields: readonly Field[],
  isRight: (event: E) => boolean,
  ageMs = 0,
): void {
  const seat = surface.getDisplay().getDefaultSeat();
  const device = [Gdk.KeyEvent, Gdk.FocusEvent].some((each: object) => each === kind)
    ? seat?.getKeyboard()
    : seat?.getPointer();
  if (!device) throw new Error("The display has no pointer or keyboard to send input from. Run the tests under Xvfb");

  const struct = Buffer.alloc(Header.END + fields.length * 16);
  let end: number = Header.END;
  for (const field of fields) {
    if (typeof field === "number") end = struct.writeUInt32LE(field, end);
    else end = struct.writeDoubleLE(field.double, Math.ceil(end / 8) * 8);
  }
  const gtype = gtypeOf(kind);
  referenceClass(gtype);
  if (!process.arch.includes("64") || end > GObject.typeQuery(gtype).instanceSize) unsupported();
  const time = Number((GLib.getMonotonicTime() / 1000n - BigInt(ageMs)) & 0xffffffffn);
  struct.writeUInt32LE(type, Header.TYPE);
  struct.writeBigUInt64LE(reference(surface), Header.SURFACE);
  struct.writeBigUInt64LE(reference(device), Header.DEVICE);
  struct.writeUInt32LE(time, Header.TIME);

  const address = createInstance(gtype);
  write(address + BigInt(Header.TYPE), struct.subarray(Header.TYPE, end));
  const event = wrap(address) as E;
  // A malformed event is never released, as freeing it would follow its pointers.
  if (event.getEventType() !== type || event.getTime() !== time || !isRight(event)) unsupported();
  release(address);
  surface.getDisplay().putEvent(event);
}

const position = ({ x, y }: Spot): Field[] => [{ double: x }, { double: y }];

function isAt(event: Gdk.Event, spot: Spot): boolean {
  const [x, y] = event.getPosition().slice(-2);
  return x === spot.x && y === spot.y;
}

export function sendEnter(spot: Spot): void {
  const fields = [0, Gdk.CrossingMode.NORMAL, ...position(spot), Gdk.NotifyType.NONLINEAR];
  send(Gdk.CrossingEvent, Gdk.EventType.ENTER_NOTIFY, spot.surface, fields, (event) => isAt(event, spot));
}

export function sendMotion(spot: Spot, state: number): void {
  const fields = [state, ...position(spot)];
  send(Gdk.MotionEvent, Gdk.EventType.MOTION_NOTIFY, spot.surface, fields, (event) => isAt(event, spot));
}

export function sendButton(spot: Spot, button: number, pressed: boolean, state: number): void {
  const type = pressed ? Gdk.EventType.BUTTON_PRESS : Gdk.EventType.BUTTON_RELEASE;
  const fields = [state, button, ...position(spot)];
  send(Gdk.ButtonEvent, type, spot.surface, fields, (event) => event.getButton() === button && isAt(event, spot));
}

/** A scroll that is this old when it stops has no speed left, so the view does not glide on. */
const SCROLL_AGE_MS = 1000;

export function sendScroll(surface: Gdk.Surface, dx: number, dy: number): void {
  const fields = [0, Gdk.ScrollDirection.SMOOTH, { double: dx }, { double: dy }];
  send(Gdk.ScrollEvent, Gdk.EventType.SCROLL, surface, fields, (event) => event.getDeltas()[1] === dy, SCROLL_AGE_MS);
}

/** Until it comes, the view that has scrolled takes every scroll, also one over a view inside it. */
export function sendScrollStop(surface: Gdk.Surface): void {
  // Some versions have another flag before `is_stop`, and the others padding after it.
  const fields = [0, Gdk.ScrollDirection.SMOOTH, { double: 0 }, { double: 0 }, 1, 1];
  send(Gdk.ScrollEvent, Gdk.EventType.SCROLL, surface, fields, (event) => event.isStop());
}

export function sendKey(surface: Gdk.Surface, keyval: number, pressed: boolean, state: number): void {
  const [, keys] = surface.getDisplay().mapKeyval(keyval);
  const { keycode = 0, group = 0, level = 0 } = keys[0] ?? {};
  // Shift is used up where it picks the symbol, as for "A" or "?".
  const consumed = level > 0 ? Gdk.ModifierType.SHIFT_MASK : 0;
  // The key comes twice: as it is, and as it would be without Caps Lock.
  const key = [keyval, consumed, group, level];
  const type = pressed ? Gdk.EventType.KEY_PRESS : Gdk.EventType.KEY_RELEASE;
  send(Gdk.KeyEvent, type, surface, [state, keycode, 0, ...key, ...key], (event) => event.getKeyval() === keyval);
}

export function sendFocus(surface: Gdk.Surface): void {
  send(Gdk.FocusEvent, Gdk.EventType.FOCUS_CHANGE, surface, [1], (event) => event.getIn());
}
