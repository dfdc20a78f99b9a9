/* Connecting and disconnecting. A handler lives on its emitter's wrapper, so one that refers to it is no leak. */
import { withSignalRules } from "../checks/calls.js";
import { addon, type AnyFunction } from "../host/addon.js";
import { describe } from "../errors/describe.js";
import type { ConnectOptions } from "../declarations.js";
import { requireSignal } from "./signals.js";
import type { WrapperState } from "../lifetime/wrapper-state.js";
import { stateOf } from "../lifetime/wrappers.js";

export function disconnect(state: WrapperState, id: number): void {
  addon.disconnect(state.handle, id);
  state.forget(id);
}

/** A function of its own, so that the AbortSignal's listener holds nothing but a weak reference. */
function disconnectOnAbort(signal: AbortSignal, state: WeakRef<WrapperState>, id: number): () => void {
  const onAbort = (): void => {
    const alive = state.deref();
    if (alive) disconnect(alive, id);
  };
  signal.addEventListener("abort", onAbort, { once: true });
  return () => signal.removeEventListener("abort", onAbort);
}

function readOptions(label: string, options: unknown): ConnectOptions {
  if (options === undefined || options === null || typeof options === "boolean") return { after: options === true };
  const { signal } = options as ConnectOptions;
  if (typeof options !== "object" || (signal !== undefined && !(signal instanceof AbortSignal))) {
    throw new TypeError(`${label}: the options are a boolean or { after, signal }, got ${describe(options)}`);
  }
  return options;
}

/** Returns the handler's id, or 0 if the AbortSignal has already aborted. */
export function connect(emitter: unknown, name: unknown, listener: unknown, options: unknown, once: boolean): number {
  const state = stateOf(emitter, "GObject.Object.connect");
  const signal = requireSignal(state.type, name);
  const label = `${state.type.label}::${signal.name}`;
  if (typeof listener !== "function")
    throw new TypeError(`${label}: the handler must be a function, got ${describe(listener)}`);
  const { after, signal: abortSignal } = readOptions(label, options);
  if (abortSignal?.aborted) return 0;
  let run = listener as AnyFunction;
  if (once) {
    run = function (this: unknown, ...args) {
      disconnect(state, id);
      return listener.apply(this, args);
    };
  }
  const id = addon.connect(state.handle, signal.signature, signal.id, signal.detail, run, after === true);
  const onForgotten = abortSignal && disconnectOnAbort(abortSignal, new WeakRef(state), id);
  state.keep(id, { run, signal: signal.name, listener: listener as AnyFunction, onForgotten });
  return id;
}

/** Removes the newest handler that is this function. */
export function disconnectListener(emitter: unknown, name: unknown, listener: unknown): void {
  const state = stateOf(emitter, "GObject.Object.off");
  const signal = requireSignal(state.type, name);
  let newest: number | undefined;
  for (const [id, kept] of state.kept ?? []) if (kept.listener === listener && kept.signal === signal.name) newest = id;
  if (newest !== undefined) disconnect(state, newest);
}

export function emit(this: unknown, name: unknown, ...args: unknown[]): unknown {
  const state = stateOf(this, "GObject.Object.emit");
  const signal = requireSignal(state.type, name);
  signal.emit ??= withSignalRules(
    state.type,
    signal.name,
    addon.bindCall({ signature: signal.signature, signal: signal.id, detail: signal.detail }) as AnyFunction,
  );
  return args.length ? signal.emit(state.handle, ...args) : signal.emit(state.handle);
}

/** A GObject.Closure. With an owner, it is the owner's wrapper that keeps the function alive. */
export function createClosure(callback: (...args: never[]) => unknown, owner?: object): object {
  if (!owner) return addon.createClosure(callback as AnyFunction);
  const state = stateOf(owner, "The owner of a closure");
  return addon.createClosure(callback as AnyFunction, state.handle, state.keepCallback(callback as AnyFunction));
}
