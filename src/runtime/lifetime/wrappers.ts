/* Meeting a wrapper for the first time: its handle, its state, and Girder's members on its prototypes. */
import { addon } from "../host/addon.js";
import { describe } from "../errors/describe.js";
import type { External } from "../host/node-gtk.js";
import {
  addressOf,
  gtypeOfWrapper,
  isHostPrototype,
  rewrapCarriedObject,
  wrapCarriedObject,
} from "../host/wrappers.js";
import { hostClassOf } from "../types/installed.js";
import { addInterfaceMembers } from "../types/interface-members.js";
import { namespaceCount, valueOf } from "../types/namespaces.js";
import { type TypeInfo, typeInfo } from "../types/gtypes.js";
import "./ownership.js";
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
  if (isHostPrototype(prototype)) addInterfaceMembers(type, prototype);
}

function attach(wrapper: object, address: number, type: TypeInfo): WrapperState {
  // Binding its class may have met the wrapper already: that of a window lists the open windows.
  const known = Stamp.read(wrapper);
  if (known) return known;
  const state = new WrapperState(addon.attach(wrapper, address), type);
  new Stamp(wrapper, state);
  return state;
}

/** @param wasCollected Its wrapper has gone with its fields and handlers, and a weak pointer still led to the object. */
export function wrapObject(address: number, gtype: bigint, wasCollected?: boolean): object | null {
  const type = typeInfo(gtype);
  if (wasCollected && (type.scriptClass || type.isA("GtkWidget"))) return null;
  let wrapper = wrapCarriedObject();
  const subclass = type.scriptClass ?? type.nodeGtkClass;
  if (subclass) wrapper = rewrapCarriedObject(gtype, subclass.prototype);
  else preparePrototypes(type, Object.getPrototypeOf(wrapper));
  attach(wrapper, address, type);
  return wrapper;
}

export function wrapFundamental(address: number, gtype: bigint, pointer: External): object {
  const type = typeInfo(gtype);
  const entry = type.lineage.find((ancestor) => ancestor.entry)?.entry;
  if (!entry) throw new Error(`No bindings are loaded for ${type.label}`);
  const { prototype } = valueOf(entry) as { prototype: object };
  const wrapper = type.isA("GParam")
    ? (Object.create(prototype) as object)
    : hostClassOf(entry)!.wrap(pointer, "borrow");
  attach(wrapper, address, type);
  return wrapper;
}

/** The state of a wrapper, also of one that node-gtk made on its own. Undefined for any other value. */
export function findState(value: unknown): WrapperState | undefined {
  const state = Stamp.read(value);
  if (state || typeof value !== "object" || value === null) return state;
  const gtype = gtypeOfWrapper(value);
  const type = gtype === undefined ? undefined : typeInfo(gtype);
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
