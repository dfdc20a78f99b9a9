/* node-gtk's wrappers: how they are made, and how they are told from other values. */
import { addon } from "./addon.js";
import { type HostClass, hostClass } from "./classes.js";
import { type External, native } from "./node-gtk.js";

const GTYPE_KEY = "__gtype__";
/** What node-gtk marks a cairo context with. */
const NOT_A_GTYPE = BigInt.asUintN(64, -1n);

let carrier: object | undefined;
let valueClass: HostClass | undefined;

function borrowAsRecord(pointer: External): object {
  return (valueClass ??= hostClass("GObject", "Value"))!.wrap(pointer, "borrow");
}

/** The wrapper of the object that the addon is handing over. */
export function wrapCarriedObject(): object {
  return native.System.convertGValue((carrier ??= borrowAsRecord(addon.carrier()))) as object;
}

/**
 * Gives the object that the addon is handing over a wrapper that can hold class fields. node-gtk's wrappers of objects
 * intercept property access, and Node 20 aborts when a field is defined on such an object. Its wrappers of records hold
 * their pointer in the same place and intercept nothing, so one stands in.
 */
export function rewrapCarriedObject(gtype: bigint, prototype: object): object {
  const wrapper = Object.setPrototypeOf(addon.replaceWrapper(borrowAsRecord), prototype) as object;
  return Object.defineProperty(wrapper, GTYPE_KEY, { value: gtype });
}

/** The C pointer in a wrapper, or 0. */
export function addressOf(wrapper: object): number {
  return native.System.internalFieldCount(wrapper) > 0 ? native.System.addressOf(wrapper) : 0;
}

/** The GType of the instance in a wrapper. Undefined for any other object. */
export function gtypeOfWrapper(value: object): bigint | undefined {
  // Records have two internal fields, and instances one.
  const gtype = native.System.internalFieldCount(value) === 1 ? gtypeOfPrototype(value) : undefined;
  return gtype === NOT_A_GTYPE ? undefined : gtype;
}

/** The GType that a prototype itself is marked with. */
export function gtypeOfPrototype(prototype: object): bigint | undefined {
  const gtype: unknown = Object.getOwnPropertyDescriptor(prototype, GTYPE_KEY)?.value;
  return typeof gtype === "bigint" ? gtype : undefined;
}

export function markPrototype(prototype: object, gtype: bigint): void {
  Object.defineProperty(prototype, GTYPE_KEY, { value: gtype, configurable: true, writable: true });
}

/** Whether a prototype's key is node-gtk's own bookkeeping. */
export function isHostKey(key: PropertyKey): boolean {
  return key === GTYPE_KEY;
}

/** False for a class from node-gtk's registerClass(), which is the user's own code. */
export function isHostPrototype(prototype: object): boolean {
  return Function.prototype.toString.call(prototype.constructor).includes("[native code]");
}

export function extendsObjectClass(prototype: unknown): boolean {
  return hostClass("GObject", "Object")!.isInstance(prototype);
}
