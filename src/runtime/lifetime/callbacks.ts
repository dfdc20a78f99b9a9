/* A callback that ends with an object lives on that object's wrapper, as a handler does. C gets a weak forwarder. */
import type { CallEffect } from "../../../gir/ownership-schema.js";
import { addon, type AnyFunction } from "../host/addon.js";
import type { BoundClass } from "../types/extension.js";
import { typesOfValues } from "../types/gtypes.js";
import { findEntry, valueOf } from "../types/namespaces.js";
import { Stamp, type WrapperState } from "./wrapper-state.js";

type StandIn = NonNullable<CallEffect["keepsCallbacks"]>;

/** C has let go of a forwarder, as when the object was given another callback. */
let replaced: FinalizationRegistry<readonly [WeakRef<WrapperState>, number]> | undefined;

function answerInPlace(standIn: StandIn, first: unknown): unknown {
  if (standIn === true) return undefined;
  return standIn === "first argument" ? first : new (valueOf(findEntry(standIn)!) as BoundClass)();
}

/** A function of its own, so that the forwarder holds nothing but a weak reference. */
function forwarderTo(callback: WeakRef<AnyFunction>, standIn: StandIn): AnyFunction {
  return (...args) => {
    const alive = callback.deref();
    return alive ? alive(...args) : answerInPlace(standIn, args[0]);
  };
}

export function keepCallbacks(call: AnyFunction, hasInstance: boolean, standIn: StandIn): AnyFunction {
  return (...args) => {
    const given = args.map((arg) =>
      typeof arg === "function" && isCallback(arg) ? forwarderTo(new WeakRef(arg as AnyFunction), standIn) : arg,
    );
    const result = call(...given);
    const keeper = Stamp.readOrThrow(hasInstance ? addon.wrapperOf(args[0] as number) : result);
    replaced ??= new FinalizationRegistry(([state, key]) => state.deref()?.forget(key));
    for (const [at, arg] of args.entries()) {
      if (given[at] === arg || typeof arg !== "function") continue;
      replaced.register(given[at] as object, [new WeakRef(keeper), keeper.keepCallback(arg as AnyFunction)]);
    }
    return result;
  };
}

/** A class that stands for a GType is a function too. */
function isCallback(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable !== false && !typesOfValues.has(value);
}
