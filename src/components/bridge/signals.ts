import type GObject from "girder-gtk/gi/GObject";

/** A GObject, for signals that are known only at run time. */
export interface Emitter {
  connect(signal: string, handler: (...args: never[]) => unknown, after?: boolean): number;
  disconnect(id: number): void;
}

/** Connects to a signal that may be known only at run time. Returns a function that disconnects. */
export function subscribe(
  object: GObject.Object,
  signal: string,
  handler: (...args: never[]) => unknown,
  after = false,
): () => void {
  const emitter = object as Emitter;
  const id = emitter.connect(signal, handler, after);
  return () => emitter.disconnect(id);
}

/** One function that calls all of these. */
export function combine(...stops: (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop());
}

/** Calls `handler` for as long as something else keeps it alive. */
export function weakly(handler: () => void): () => void {
  const reference = new WeakRef(handler);
  return () => reference.deref()?.();
}
