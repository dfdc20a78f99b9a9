/*
 * A context stays the host's object. The host's other cairo classes cannot be passed to a library at all, and its
 * methods check nothing, so Girder replaces those.
 */
import { contextAddress, wrapContext } from "../../host/cairo.js";
import type { External } from "../../host/node-gtk.js";
import { addressOf, destroy, mark } from "./handles.js";
import type { Address } from "./native.js";

/** Wraps a reference that the caller owns. */
export function adoptContext(pointer: External, address: Address): object {
  const context = wrapContext(pointer);
  destroy("Context", address);
  return mark(context, "Context", address);
}

export function addressOfContext(value: unknown): Address | undefined {
  const known = addressOf(value, "Context");
  const address = known ?? contextAddress(value);
  if (known === undefined && address !== undefined) mark(value as object, "Context", address);
  return address;
}
