import type { MessagePort } from "node:worker_threads";
import type { DataWrapper } from "./data-wrapper.js";
import type { Easing } from "./easings.js";
import type { ReadonlyListWrapper } from "./readonly-list-wrapper.js";

/** A value that can be watched but not set: what `derived`, `map` and `format` make. Every `DataWrapper` is one too. */
export interface ReadonlyDataWrapper<T> extends Disposable {
  /** The current value. */
  get(): T;
  /** The value, so that `JSON.stringify` saves it. */
  toJSON(): T;
  /**
   * Calls `listener(value, userdata)` on each change, in the order in which listeners were added.
   * @returns An id for `removeChangeListener`.
   */
  addChangeListener(listener: (value: T) => unknown): number;
  addChangeListener<U>(listener: (value: T, userdata: U) => unknown, userdata: U): number;
  /** Removes a listener, even in the middle of a change. Returns whether there was one with this id. */
  removeChangeListener(id: number): boolean;
  /** The receiver takes this value, now and on each change. Setting the receiver keeps the link. */
  bindOneWay(receiver: DataWrapper<T>): void;
  /** Removes the binding between the two, whether it goes one way or both. Each keeps its value. */
  unbind(other: ReadonlyDataWrapper<T>): void;
  /** A new wrapper that follows `fn(value)`. */
  map<R>(fn: (value: T) => R): ReadonlyDataWrapper<R>;
  /** Whether an animation is moving this wrapper, or one that is bound to it both ways. */
  hasAnimation(): boolean;
  /** A new wrapper that glides to each new value of this one. */
  withImplicitAnimation(easing: Easing, ms: number): DataWrapper<T>;
  /** A port to transfer to a worker, where `DataWrapper.fromPort` makes a wrapper that is bound to this one. */
  share(): MessagePort;
  /** Drops listeners, links and the animation, on both ends. Any later use is an error. */
  deinit(): void;
}

/** What a derived value can follow. A list counts as its items. */
export type Source = ReadonlyDataWrapper<unknown> | ReadonlyListWrapper<unknown>;

/** The values of a tuple of sources. */
export type ValuesOf<Sources extends readonly Source[]> = {
  -readonly [Index in keyof Sources]: ValueOf<Sources[Index]>;
};

type ValueOf<S> = S extends { toArray(): infer Items } ? Items : S extends { get(): infer Value } ? Value : never;
