import type { BoundClass } from "../types/extension.js";

/** Defines methods as a class body does: writable, and not enumerable. */
export function defineMethod(target: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true, enumerable: false });
}

/** Copies methods and accessors from an object literal, whose `this` is typed as `Self`. */
export function defineMembers<Self>(target: object, members: object & ThisType<Self>): void {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(target, key, { ...Object.getOwnPropertyDescriptor(members, key), enumerable: false });
  }
}

export function named<Value extends object>(name: string, value: Value): Value {
  return Object.defineProperty(value, "name", { value: name, configurable: true });
}

/** A constructor whose `prototype` can be replaced, as that of a `class` cannot. `target` is its `new.target`. */
export function constructible(make: (target: BoundClass | undefined, args: unknown[]) => object): BoundClass {
  const cls: object = function (...args: unknown[]): object {
    const target: object | undefined = new.target;
    return make(target as BoundClass | undefined, args);
  };
  return cls as BoundClass;
}
