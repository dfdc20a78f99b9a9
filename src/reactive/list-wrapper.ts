import type { Untyped } from "./cell.js";
import { describeValue, requireFunction } from "./checks.js";
import { sourceCells, wrap } from "./data-wrapper.js";
import { INSPECT, inspection, type Inspect } from "./inspect.js";
import { DerivedList, type Derivation } from "./lists/derived-list.js";
import { filtering, mapping } from "./lists/item-by-item.js";
import { sorting } from "./lists/sorting.js";
import { SourceList } from "./lists/source-list.js";
import { listStates, type ListChangeListener, type ListState } from "./lists/state.js";
import type { ReadonlyDataWrapper, Source, ValuesOf } from "./readonly-data-wrapper.js";
import type { ReadonlyListWrapper } from "./readonly-list-wrapper.js";
import { noteRead } from "./tracking.js";

let lastId = 0;

/** A list that says which part of it changed. */
export class ListWrapper<T> implements ReadonlyListWrapper<T> {
  readonly length: ReadonlyDataWrapper<number>;
  readonly #state: ListState<T>;

  static {
    Object.defineProperty(this.prototype, INSPECT, {
      value(this: ListWrapper<unknown>, ...how: Parameters<Inspect>) {
        return inspection("ListWrapper", this.#state.dead, () => this.#state.current(), ...how);
      },
    });
  }

  private constructor(state: ListState<T>) {
    this.#state = state;
    this.length = wrap(state.length);
    listStates.set(this, state);
  }

  /** A new list with a copy of `items`. */
  static of<T>(items: Iterable<T> = []): ListWrapper<T> {
    return new ListWrapper(new SourceList(copyItems("of", items)));
  }

  get(index: number): T {
    const items = this.#read("get");
    checkIndex("get", index, items.length - 1);
    return items[index] as T;
  }

  indexOf(item: T): number {
    const items = this.#read("indexOf");
    return Number.isNaN(item) ? items.findIndex(Number.isNaN) : items.indexOf(item);
  }

  toArray(): T[] {
    return this.#read("toArray").slice();
  }

  toJSON(): T[] {
    return this.#read("toJSON").slice();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.#read("[Symbol.iterator]").values();
  }

  /** Replaces one item. An equal item (`Object.is`) calls no one. */
  set(index: number, item: T): void {
    const list = this.#writable("set");
    checkIndex("set", index, list.items.length - 1);
    if (!Object.is(list.items[index], item)) list.replace(index, 1, [item]);
  }

  append(...items: T[]): void {
    const list = this.#writable("append");
    list.replace(list.items.length, 0, items);
  }

  insert(index: number, ...items: T[]): void {
    const list = this.#writable("insert");
    checkIndex("insert", index, list.items.length);
    list.replace(index, 0, items);
  }

  /** Removes the item at `index` and returns it. */
  remove(index: number): T {
    const list = this.#writable("remove");
    checkIndex("remove", index, list.items.length - 1);
    return list.replace(index, 1, [])[0] as T;
  }

  /** Removes the first such item. Returns whether there was one. */
  removeItem(item: T): boolean {
    const list = this.#writable("removeItem");
    const index = this.indexOf(item);
    if (index >= 0) list.replace(index, 1, []);
    return index >= 0;
  }

  /** Replaces up to `count` items, by default all from `position` on, and returns those that were removed. */
  splice(position: number, count: number = Infinity, ...items: T[]): T[] {
    const list = this.#writable("splice");
    checkIndex("splice", position, list.items.length);
    if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
      throw new RangeError(`ListWrapper.splice: the count must be a whole number from 0, got ${describeValue(count)}`);
    }
    return list.replace(position, count, items).slice();
  }

  /** Replaces all items in one change, however many there are. */
  replaceAll(items: Iterable<T>): void {
    this.#writable("replaceAll").replace(0, Infinity, copyItems("replaceAll", items));
  }

  clear(): void {
    this.#writable("clear").replace(0, Infinity, []);
  }

  filter<Kept extends T>(keeps: (item: T) => item is Kept): ReadonlyListWrapper<Kept>;
  filter(keeps: (item: T) => unknown): ReadonlyListWrapper<T>;
  filter<const S extends readonly Source[]>(
    sources: S,
    keeps: (item: T, ...values: ValuesOf<S>) => unknown,
  ): ReadonlyListWrapper<T>;
  filter(...args: Given<Untyped>): ReadonlyListWrapper<T> {
    return this.#derive("filter", args, filtering<T>);
  }

  sorted(compare: (a: T, b: T) => number): ReadonlyListWrapper<T>;
  sorted<const S extends readonly Source[]>(
    sources: S,
    compare: (a: T, b: T, ...values: ValuesOf<S>) => number,
  ): ReadonlyListWrapper<T>;
  sorted(...args: Given<Untyped<number>>): ReadonlyListWrapper<T> {
    return this.#derive("sorted", args, sorting<T>);
  }

  map<R>(convert: (item: T) => R): ReadonlyListWrapper<R> {
    return this.#derive("map", [convert], mapping);
  }

  addChangeListener(listener: ListChangeListener): number {
    const state = this.#alive("addChangeListener");
    requireFunction("ListWrapper.addChangeListener", "the listener", listener);
    const id = ++lastId;
    state.addListener(id, listener);
    return id;
  }

  removeChangeListener(id: number): boolean {
    return this.#state.removeListener(id);
  }

  deinit(): void {
    if (this.#state.dead) return;
    this.#state.deinit();
    this.#state.dead = true;
  }

  [Symbol.dispose](): void {
    this.deinit();
  }

  #derive<Fn, Out>(method: string, args: Given<Fn>, derivation: (fn: Fn) => Derivation<T, Out>): ListWrapper<Out> {
    const [sources, fn] = args.length === 2 ? args : [[], args[0]];
    const place = `ListWrapper.${method}`;
    requireFunction(place, "the last argument", fn);
    const cells = sourceCells(place, sources);
    return new ListWrapper(new DerivedList(this.#alive(method), cells, derivation(fn)));
  }

  #alive(method: string): ListState<T> {
    if (this.#state.dead) throw new Error(`ListWrapper.${method}: the list was used after deinit()`);
    return this.#state;
  }

  #read(method: string): readonly T[] {
    const state = this.#alive(method);
    noteRead(state.revision);
    return state.current();
  }

  #writable(method: string): SourceList<T> {
    const state = this.#alive(method);
    if (state instanceof SourceList) return state as SourceList<T>;
    throw new TypeError(`ListWrapper.${method}: this list is derived and read-only. Change the list that it follows`);
  }
}

type Given<Fn> = [fn: Fn] | [sources: readonly Source[], fn: Fn];

function checkIndex(method: string, index: number, last: number): void {
  if (Number.isInteger(index) && index >= 0 && index <= last) return;
  const expected = last < 0 ? "the list is empty" : `the index must be a whole number from 0 to ${last}`;
  const Fault = typeof index === "number" ? RangeError : TypeError;
  throw new Fault(`ListWrapper.${method}: ${expected}, got ${describeValue(index)}`);
}

function copyItems<T>(method: string, items: Iterable<T>): T[] {
  if (typeof items?.[Symbol.iterator] === "function") return Array.from(items);
  throw new TypeError(`ListWrapper.${method}: the items must be iterable, got ${describeValue(items)}`);
}
