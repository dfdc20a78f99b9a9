/* GTK counts on much that a parent's method does, so an override that fails before `super` still gets it done. */
import { reportHandlerError } from "../errors/reporting.js";
import type { AnyFunction } from "../host/addon.js";
import { named } from "./define.js";

/** An override that C has called. */
interface Running {
  readonly instance: unknown;
  readonly key: string;
  hasChained: boolean;
  result: unknown;
}

let running: Running | undefined;

/** For a method that overrides may chain up to. */
export function noteChaining(key: string, method: AnyFunction): AnyFunction {
  return named(key, function (this: unknown, ...args) {
    const override = running;
    if (override?.key !== key || override.instance !== this) return method.apply(this, args);
    override.hasChained = true;
    return (override.result = method.apply(this, args));
  });
}

/** @param fallback Answers in place of an override that throws before it has chained up. */
export function withFallback(key: string, method: AnyFunction, fallback: AnyFunction): AnyFunction {
  return function (this: unknown, ...args) {
    const outer = running;
    const override: Running = (running = { instance: this, key, hasChained: false, result: undefined });
    try {
      return method.apply(this, args);
    } catch (error) {
      reportHandlerError(error);
      return override.hasChained ? override.result : fallback.apply(this, args);
    } finally {
      running = outer;
    }
  };
}
