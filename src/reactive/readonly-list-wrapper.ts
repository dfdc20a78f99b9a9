import type { ListChangeListener } from "./lists/state.js";
import type { ReadonlyDataWrapper, Source, ValuesOf } from "./readonly-data-wrapper.js";

/** A list that can be watched but not changed: what `filter`, `sorted` and `map` make. Every `ListWrapper` is one too. */
export interface ReadonlyListWrapper<T> extends Iterable<T>, Disposable {
  /** The number of items. */
  readonly length: ReadonlyDataWrapper<number>;
  get(index: number): T;
  /** The index of the first such item, or -1. */
  indexOf(item: T): number;
  /** The items, as a new array. */
  toArray(): T[];
  /** The items, so that `JSON.stringify` saves them. */
  toJSON(): T[];
  /** A list of the items that `keeps` accepts. It also follows the wrappers that `keeps` reads. */
  filter<Kept extends T>(keeps: (item: T) => item is Kept): ReadonlyListWrapper<Kept>;
  filter(keeps: (item: T) => unknown): ReadonlyListWrapper<T>;
  /** The same, where `keeps` gets the values of `sources` after the item. */
  filter<const S extends readonly Source[]>(
    sources: S,
    keeps: (item: T, ...values: ValuesOf<S>) => unknown,
  ): ReadonlyListWrapper<T>;
  /** A list of the items in order. Equal ones keep their order. It also follows the wrappers that `compare` reads. */
  sorted(compare: (a: T, b: T) => number): ReadonlyListWrapper<T>;
  /** The same, where `compare` gets the values of `sources` after the two items. */
  sorted<const S extends readonly Source[]>(
    sources: S,
    compare: (a: T, b: T, ...values: ValuesOf<S>) => number,
  ): ReadonlyListWrapper<T>;
  /** A list of what `convert` makes of each item. It is called once for each. */
  map<R>(convert: (item: T) => R): ReadonlyListWrapper<R>;
  /** Calls `listener` after each change, in the order added. Returns an id for `removeChangeListener`. */
  addChangeListener(listener: ListChangeListener): number;
  /** Removes a listener, even in the middle of a change. Returns whether there was one with this id. */
  removeChangeListener(id: number): boolean;
  /** Drops the items and listeners, and empties what follows or shows the list. Any later use is an error. */
  deinit(): void;
}
