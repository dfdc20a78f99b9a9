/* Promises and AbortSignal for GIO's pairs of an asynchronous function and the one that finishes it. */
import type { AnyFunction } from "../host/addon.js";
import { findEntry, findNamespace, valueOf } from "../types/namespaces.js";
import type { CallableSpec } from "../spec.js";

interface Cancellable {
  cancel(): void;
}

/** Replaces an AbortSignal among the arguments, and returns the function that stops listening to it. */
function adaptAbortSignal(args: unknown[], index: number): (() => void) | undefined {
  const signal = args[index];
  if (!(signal instanceof AbortSignal)) return undefined;
  const cancellable = new (findNamespace("Gio")?.exports.Cancellable as new () => Cancellable)();
  const cancel = (): void => cancellable.cancel();
  args[index] = cancellable;
  if (signal.aborted) cancel();
  else signal.addEventListener("abort", cancel, { once: true });
  return () => signal.removeEventListener("abort", cancel);
}

function finishFunction(label: string, finish: NonNullable<CallableSpec["finish"]>): AnyFunction {
  const entry = finish.owner.includes(".") ? findEntry(finish.owner) : undefined;
  const owner = (entry ? valueOf(entry) : findNamespace(finish.owner)?.exports) as Record<string, unknown> | undefined;
  const found = ((finish.static || !entry ? owner : owner?.prototype) as typeof owner)?.[finish.name];
  if (typeof found !== "function") throw new Error(`${label} has no ${finish.owner}.${finish.name} to finish it`);
  return found as AnyFunction;
}

export function withPromise(label: string, spec: CallableSpec, start: AnyFunction): AnyFunction {
  return function (this: unknown, ...args) {
    const visible = (spec.params ?? []).filter((param) => !param.role && param.direction !== "out");
    const callbackIndex = visible.findLastIndex((param) => param.scope === "async");
    const callback = args[callbackIndex];
    const stopListening = adaptAbortSignal(
      args,
      visible.findIndex((param) => param.type === "Gio.Cancellable"),
    );
    const startWith = (done: unknown): unknown => {
      args[callbackIndex] =
        typeof done === "function"
          ? (...results: unknown[]): unknown => (stopListening?.(), (done as AnyFunction)(...results))
          : done;
      try {
        return start.apply(this, args);
      } catch (error) {
        stopListening?.();
        throw error;
      }
    };
    if (callback !== undefined || !spec.finish) return startWith(callback);

    const finish = finishFunction(label, spec.finish);
    let done: AnyFunction | undefined;
    const promise = new Promise((resolve, reject) => {
      done = (source, result) => {
        try {
          resolve(finish.call(source ?? this, result));
        } catch (error) {
          reject(error);
        }
      };
    });
    // Outside the executor, so that a wrong argument throws at once, as in any other call.
    startWith(done);
    return promise;
  };
}
