import { reportHandlerError } from "../runtime/errors/reporting.js";
import { Cell } from "./cell.js";
import { describeValue, requireFunction } from "./checks.js";
import { wrap } from "./data-wrapper.js";
import { write } from "./graph.js";
import { destroy } from "./links.js";
import type { ReadonlyDataWrapper } from "./readonly-data-wrapper.js";
import { MAX_ROUNDS, batch, watchResult } from "./scheduler.js";

/** Told that, at `position`, `removed` items have given way to `added` new ones. */
export type ListChangeListener = (position: number, removed: number, added: number) => unknown;

interface Change {
  readonly range: Parameters<ListChangeListener>;
  /** Listeners added after the change already know of it. */
  readonly lastId: number;
  /** How many listeners' changes led to this one. */
  readonly round: number;
}

/** For this package only: the views of a list. They hear of each change at once, even one that a listener makes. */
export let viewsOf: (list: ListWrapper<unknown>) => Set<ListChangeListener>;
/** For this package only: the length, also of a list that is being deinited, and without counting as a read. */
export let sizeOfList: (list: ListWrapper<unknown>) => number;

/** More changes than this in answer to one outside change mean that listeners multiply them. */
const MAX_QUEUED_CHANGES = 2_000_000;
/** The most items that are spread into one call. */
const MAX_SPREAD = 10_000;

let lastId = 0;

/** A list that says which part of it changed. */
export class ListWrapper<T> implements Iterable<T>, Disposable {
  /** The number of items. */
  readonly length: ReadonlyDataWrapper<number>;
  #items: T[];
  readonly #length: Cell;
  readonly #listeners = new Map<number, ListChangeListener>();
  readonly #views = new Set<ListChangeListener>();
  readonly #changes: Change[] = [];
  #round = 0;
  #dead = false;

  static {
    viewsOf = (list) => list.#views;
    sizeOfList = (list) => list.#items.length;
  }

  private constructor(items: T[]) {
    this.#items = items;
    this.#length = new Cell(items.length, true);
    this.length = wrap(this.#length);
  }

  /** A new list with a copy of `items`. */
  static of<T>(items: Iterable<T> = []): ListWrapper<T> {
    return new ListWrapper(copyItems("of", items));
  }

  get(index: number): T {
    this.#checkIndex("get", index, this.#items.length - 1);
    return this.#items[index] as T;
  }

  /** Replaces one item. An equal item (`Object.is`) calls no one. */
  set(index: number, item: T): void {
    this.#checkIndex("set", index, this.#items.length - 1);
    if (!Object.is(this.#items[index], item)) this.#replace(index, 1, [item]);
  }

  append(...items: T[]): void {
    this.#checkAlive("append");
    this.#replace(this.#items.length, 0, items);
  }

  insert(index: number, ...items: T[]): void {
    this.#checkIndex("insert", index, this.#items.length);
    this.#replace(index, 0, items);
  }

  /** Removes the item at `index` and returns it. */
  remove(index: number): T {
    this.#checkIndex("remove", index, this.#items.length - 1);
    return this.#replace(index, 1, [])[0] as T;
  }

  /** Replaces up to `count` items, by default all from `position` on, and returns those that were removed. */
  splice(position: number, count: number = Infinity, ...items: T[]): T[] {
    this.#checkIndex("splice", position, this.#items.length);
    if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
      throw new RangeError(`ListWrapper.splice: the count must be a whole number from 0, got ${describeValue(count)}`);
    }
    return this.#replace(position, count, items);
  }

  /** Replaces all items in one change, however many there are. */
  replaceAll(items: Iterable<T>): void {
    this.#checkAlive("replaceAll");
    this.#replace(0, Infinity, copyItems("replaceAll", items));
  }

  clear(): void {
    this.#checkAlive("clear");
    this.#replace(0, Infinity, []);
  }

  [Symbol.iterator](): IterableIterator<T> {
    this.#checkAlive("[Symbol.iterator]");
    return this.#items.values();
  }

  /** Calls `listener` after each change, in the order added. Returns an id for `removeChangeListener`. */
  addChangeListener(listener: ListChangeListener): number {
    this.#checkAlive("addChangeListener");
    requireFunction("ListWrapper.addChangeListener", "the listener", listener);
    this.#listeners.set(++lastId, listener);
    return lastId;
  }

  /** Removes a listener, even in the middle of a change. Returns whether there was one with this id. */
  removeChangeListener(id: number): boolean {
    return this.#listeners.delete(id);
  }

  /** Drops the items and listeners, and empties the components that show the list. Any later use is an error. */
  deinit(): void {
    if (this.#dead) return;
    this.#listeners.clear();
    destroy(this.#length);
    this.clear();
    this.#views.clear();
    this.#dead = true;
  }

  [Symbol.dispose](): void {
    this.deinit();
  }

  #replace(position: number, count: number, items: T[]): T[] {
    let removed: T[];
    if (items.length <= MAX_SPREAD) removed = this.#items.splice(position, count, ...items);
    else {
      removed = this.#items.slice(position, position + count);
      this.#items = this.#items.slice(0, position).concat(items, this.#items.slice(position + count));
    }
    if (removed.length === 0 && items.length === 0) return removed;
    const change: Change = { range: [position, removed.length, items.length], lastId, round: this.#round };
    const outermost = this.#changes.push(change) === 1;
    batch(() => {
      write(this.#length, this.#items.length);
      for (const view of this.#views) tell(view, change);
      if (outermost) this.#announce();
    });
    return removed;
  }

  /** Every listener hears of the changes in the order in which they happened, even when a listener makes one. */
  #announce(): void {
    try {
      for (const change of this.#changes) {
        if (change.round >= MAX_ROUNDS || this.#changes.length > MAX_QUEUED_CHANGES) {
          throw new Error(
            "ListWrapper: listeners change the list in a cycle that does not settle. " +
              "Change the list from a listener only when it has to change",
          );
        }
        this.#round = change.round + 1;
        for (const [id, listener] of this.#listeners) if (id <= change.lastId) tell(listener, change);
      }
    } finally {
      this.#changes.length = 0;
      this.#round = 0;
    }
  }

  #checkAlive(method: string): void {
    if (this.#dead) throw new Error(`ListWrapper.${method}: the list was used after deinit()`);
  }

  #checkIndex(method: string, index: number, last: number): void {
    this.#checkAlive(method);
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    const expected = last < 0 ? "the list is empty" : `the index must be a whole number from 0 to ${last}`;
    const Fault = typeof index === "number" ? RangeError : TypeError;
    throw new Fault(`ListWrapper.${method}: ${expected}, got ${describeValue(index)}`);
  }
}

function tell(listener: ListChangeListener, { range }: Change): void {
  try {
    watchResult(listener(...range));
  } catch (error) {
    reportHandlerError(error);
  }
}

function copyItems<T>(method: string, items: Iterable<T>): T[] {
  if (typeof items?.[Symbol.iterator] === "function") return Array.from(items);
  throw new TypeError(`ListWrapper.${method}: the items must be iterable, got ${describeValue(items)}`);
}
