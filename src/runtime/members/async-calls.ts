/* Promises and AbortSignal for GIO's pairs of an asynchronous function and the one that finishes it. */
import type { AnyFunction } from "../host/addon.js";
import { findEntry, findNamespace, valueOf } from "../types/namespaces.js";
import type { CallableSpec, ParamSpec } from "../spec.js";

interface Cancellable {
  cancel(): void;
}

/** Replaces an AbortSignal among the arguments, and returns the function that stops listening to it. */
function adaptAbortSignal(args: unknown[], index: number): (() => void) | undefined {
  const signal = args[index];
  if (!(signal instanceof AbortSignal)) return undefined;
  const GioCancellable = findNamespace("Gio")!.exports.Cancellable as new () => Cancellable;
  const cancellable = new GioCancellable();
  const cancel = (): void => cancellable.cancel();
  args[index] = cancellable;
  if (signal.aborted) cancel();
  else signal.addEventListener("abort", cancel, { once: true });
  return () => signal.removeEventListener("abort", cancel);
}

const takesArray = ({ type }: ParamSpec): boolean => typeof type === "object" && "array" in type;

/**
 * Gives C copies of the byte arrays, since their buffers may be transferred or shrunk while it works. Returns the
 * function that brings back what C has read into them.
 */
function lendCopies(label: string, params: readonly ParamSpec[], args: unknown[]): (() => void) | undefined {
  const lent: [original: Uint8Array, copy: Uint8Array][] = [];
  for (const [index, param] of params.entries()) {
    const view = args[index];
    if (!takesArray(param) || !isByteArray(view) || view.length === 0) continue;
    const original = new Uint8Array(view.buffer, view.byteOffset, view.length);
    lent.push([original, (args[index] = original.slice())]);
  }
  if (lent.length === 0 || /\.(write|replace|send)\w*$/.test(label)) return undefined;
  return () => {
    for (const [original, copy] of lent) if (original.length === copy.length) original.set(copy);
  };
}

function isByteArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;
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
    const bringBack = lendCopies(label, visible, args);
    const startWith = (done: unknown): unknown => {
      args[callbackIndex] =
        typeof done === "function"
          ? (...results: unknown[]): unknown => (stopListening?.(), bringBack?.(), (done as AnyFunction)(...results))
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
