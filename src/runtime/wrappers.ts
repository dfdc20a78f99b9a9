/* Meeting a wrapper for the first time: its handle, its state, and Girder's members on its prototypes. */
import { addon } from "./addon.js";
import { describe } from "./describe.js";
import { addressOf, type External, gi, type NativeClass, Ownership } from "./node-gtk.js";
import { addInterfaceMembers } from "./prototypes.js";
import { namespaceCount, valueOf } from "./registry.js";
import { type TypeInfo, typeInfo } from "./type-info.js";
import { Stamp, WrapperState } from "./wrapper-state.js";

/** How many namespaces were loaded when each type's prototypes were last brought up to date. */
const preparedWith = new Map<TypeInfo, number>();

/** Binds the type and its ancestors. Their prototypes are node-gtk's, one for each GType. */
export function preparePrototypes(type: TypeInfo | undefined, prototype: object | null): void {
  if (!type || !prototype || type.scriptClass || preparedWith.get(type) === namespaceCount()) return;
  preparedWith.set(type, namespaceCount());
  if (type.entry) {
    valueOf(type.entry);
    return;
  }
  preparePrototypes(type.parent, Object.getPrototypeOf(prototype));
  // A class from node-gtk's registerClass() is the user's own code.
  if (Function.prototype.toString.call(prototype.constructor).includes("[native code]"))
    addInterfaceMembers(type, prototype);
}

function attach(wrapper: object, address: number, type: TypeInfo): WrapperState {
  // Binding its class may have met the wrapper already: that of a window lists the open windows.
  const known = Stamp.read(wrapper);
  if (known) return known;
  const state = new WrapperState(addon.attach(wrapper, address), type);
  new Stamp(wrapper, state);
  return state;
}

let carrier: object | undefined;

function borrowAsRecord(pointer: External): object {
  return new (gi.require("GObject").Value as NativeClass)(pointer, Ownership.borrow);
}

/**
 * node-gtk's wrappers of objects intercept property access, and Node 20 aborts when a class field is defined on such
 * an object. Its wrappers of records hold their pointer in the same place and intercept nothing, so one stands in.
 */
function wrapperForSubclass(type: TypeInfo, prototype: object): object {
  const wrapper = Object.setPrototypeOf(addon.replaceWrapper(borrowAsRecord), prototype) as object;
  return Object.defineProperty(wrapper, "__gtype__", { value: type.gtype });
}

export function wrapObject(address: number, gtype: bigint): object {
  const type = typeInfo(gtype);
  let wrapper = gi.System.convertGValue((carrier ??= borrowAsRecord(addon.carrier()))) as object;
  const subclass = type.scriptClass ?? type.nodeGtkClass;
  if (subclass) wrapper = wrapperForSubclass(type, subclass.prototype);
  else preparePrototypes(type, Object.getPrototypeOf(wrapper));
  attach(wrapper, address, type);
  return wrapper;
}

export function wrapFundamental(address: number, gtype: bigint, pointer: External): object {
  const type = typeInfo(gtype);
  const entry = type.lineage.find((ancestor) => ancestor.entry)?.entry;
  if (!entry) throw new Error(`No bindings are loaded for ${type.label}`);
  const { prototype } = valueOf(entry) as NativeClass;
  const wrapper = type.isA("GParam")
    ? (Object.create(prototype) as object)
    : new (entry.namespace.module[entry.name] as NativeClass)(pointer, Ownership.borrow);
  attach(wrapper, address, type);
  return wrapper;
}

/** What node-gtk marks a cairo context with. */
const NOT_A_GTYPE = BigInt.asUintN(64, -1n);

/** The state of a wrapper, also of one that node-gtk made on its own. Undefined for any other value. */
export function findState(value: unknown): WrapperState | undefined {
  const state = Stamp.read(value);
  if (state || typeof value !== "object" || value === null) return state;
  // Records have two internal fields, and instances one.
  if (gi.System.internalFieldCount(value) !== 1) return undefined;
  const gtype: unknown = Object.getOwnPropertyDescriptor(value, "__gtype__")?.value;
  const type = typeof gtype === "bigint" && gtype !== NOT_A_GTYPE ? typeInfo(gtype) : undefined;
  if (!type || ["GVariant", "GBoxed", "GParam", "void"].includes(type.facts.fundamental)) return undefined;
  preparePrototypes(type, Object.getPrototypeOf(value));
  return attach(value, addressOf(value), type);
}

/** @param label The member that is being used, for the error. */
export function stateOf(value: unknown, label: string): WrapperState {
  try {
    return Stamp.readOrThrow(value);
  } catch {
    const state = findState(value);
    if (state) return state;
    throw new TypeError(`${label}: this must be an instance of its class, got ${describe(value)}`);
  }
}
