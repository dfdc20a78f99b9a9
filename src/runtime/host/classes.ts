/* node-gtk's classes, whose prototypes Girder's own classes share. */
import { addon } from "./addon.js";
import { type External, type NativeClass, type NodeGtkModule, Ownership } from "./node-gtk.js";

/** A class or a record of a library, as the host has it. */
export interface HostClass {
  readonly prototype: object;
  /** A wrapper that borrows, copies or takes the pointer. */
  wrap(pointer: External, ownership: keyof typeof Ownership): object;
  isInstance(value: unknown): value is object;
}

/** Undefined if the installed library lacks it. */
export function hostClass(module: NodeGtkModule, name: string): HostClass | undefined {
  const native = module[name] as NativeClass | undefined;
  if (!native) return undefined;
  return {
    prototype: native.prototype,
    wrap: (pointer, ownership) => new native(pointer, Ownership[ownership]),
    isInstance: (value): value is object => value instanceof native,
  };
}

const lastingInstances: object[] = [];

/** node-gtk's class for a struct with no GType has no reference to its own description. Each instance has one. */
export function pinUnregisteredRecord(record: HostClass): void {
  lastingInstances.push(record.wrap(addon.carrier(), "borrow"));
}
