/*
 * V8 learns what a function calls once for all closures of the same source, so the stub that every method shares calls
 * the addon the slow, generic way. A member that is used often is replaced by a stub with a source of its own.
 */
import type { AnyFunction } from "../host/addon.js";
import { named } from "./define.js";
import { stateOf } from "../lifetime/wrappers.js";

export const HOT_CALLS = 1000;

let copies = 0;

/** Undefined where Node runs with code generation turned off. */
function compile(expression: string, scope: Record<string, unknown>): AnyFunction | undefined {
  try {
    // The number keeps V8 from finding the source in its cache.
    const make = new Function("stateOf", ...Object.keys(scope), `"use strict"; return ${expression} // ${++copies}`);
    return make(stateOf, ...Object.values(scope)) as AnyFunction;
  } catch {
    return undefined;
  }
}

/** Changes the member `name` wherever `instance` inherits one that passes `isShared`. */
function replace(
  instance: unknown,
  name: string,
  isShared: (member: PropertyDescriptor) => boolean,
  change: PropertyDescriptor,
): void {
  for (let holder: unknown = Object.getPrototypeOf(instance); holder; holder = Object.getPrototypeOf(holder)) {
    const member = Object.getOwnPropertyDescriptor(holder, name);
    if (member && isShared(member)) Reflect.defineProperty(holder as object, name, change);
  }
}

export function promoteMethod(instance: unknown, stub: AnyFunction, label: string, call: AnyFunction): void {
  const source = "function (first) { return call.call(this, stateOf(this, label).handle, first); }";
  const own = compile(stub.length ? source : source.replace(/(, )?first/g, ""), { call, label });
  if (own) replace(instance, stub.name, ({ value }) => value === stub, { value: named(stub.name, own) });
}

/** `scope.call` serves instances of `scope.type`, and `scope.shared` goes on serving the others. */
export function promoteAccessor(
  instance: unknown,
  name: string,
  kind: "get" | "set",
  scope: { label: string; type: unknown; call: unknown; shared: unknown },
): void {
  const source = `function (value) {
    const state = stateOf(this, label);
    return state.type === type ? call(state.handle, value) : shared.call(this, value);
  }`;
  const own = compile(kind === "set" ? source : source.replace(/(, )?value/g, ""), scope);
  if (own) replace(instance, name, (member) => member[kind] === scope.shared, { [kind]: own });
}
