import type { MessagePort } from "node:worker_threads";
import { animate, glide } from "./animation.js";
import { Cell } from "./cell.js";
import { describeValue, requireFunction } from "./checks.js";
import { convert } from "./convert.js";
import type { Easing } from "./easings.js";
import { derive, read } from "./graph.js";
import { INSPECT, inspection, type Inspect } from "./inspect.js";
import { listStates } from "./lists/state.js";
import { bind, bindOneWay, boundGroup, dependOn, destroy, endDrivers, unbind } from "./links.js";
import type { ReadonlyDataWrapper, Source, ValuesOf } from "./readonly-data-wrapper.js";
import { addListener, batch, commit, removeListener } from "./scheduler.js";
import { fromPort, share } from "./share.js";
import { noteRead } from "./tracking.js";

type Sources = readonly Source[];

/** For this package only: the cell behind a wrapper, or `undefined` for any other value. */
export let cellOf: (value: unknown) => Cell | undefined;
/** For this package only: a wrapper around a cell. */
export let wrap: <T>(cell: Cell) => DataWrapper<T>;

/** A value that can be watched, bound to others, computed from others and animated. */
export class DataWrapper<T> implements ReadonlyDataWrapper<T> {
  readonly #cell: Cell;

  static {
    cellOf = (value) => (typeof value === "object" && value !== null && #cell in value ? value.#cell : undefined);
    wrap = (cell) => new DataWrapper(cell);
    Object.defineProperty(this.prototype, INSPECT, {
      value(this: DataWrapper<unknown>, ...how: Parameters<Inspect>) {
        return inspection("DataWrapper", this.#cell.dead, () => read(this.#cell), ...how);
      },
    });
  }

  private constructor(cell: Cell) {
    if (!(cell instanceof Cell))
      throw new TypeError("DataWrapper has no public constructor. Use DataWrapper.of(value)");
    this.#cell = cell;
  }

  /** A new wrapper that holds `value`. */
  static of<T>(value: T): DataWrapper<T> {
    return new DataWrapper(new Cell(value, false));
  }

  /** A new wrapper that follows `fn(...values)` and cannot be set. */
  static derived<const S extends Sources, R>(sources: S, fn: (...values: ValuesOf<S>) => R): ReadonlyDataWrapper<R> {
    requireFunction("DataWrapper.derived", "the second argument", fn);
    return new DataWrapper(derive(sourceCells("DataWrapper.derived", sources), fn as () => R));
  }

  /** The far end of `share()`. It keeps its thread alive until either end is deinited. */
  static fromPort<T = unknown>(port: MessagePort): DataWrapper<T> {
    return new DataWrapper(fromPort(port));
  }

  get(): T {
    const cell = this.#alive("get");
    noteRead(cell);
    return read(cell) as T;
  }

  toJSON(): T;
  toJSON(key?: string): unknown {
    const value = this.get() as { toJSON?(key: string): unknown } | null | undefined;
    // JSON.stringify, which gives a key, asks only once. So a date or a wrapper inside is asked here.
    return key !== undefined && typeof value?.toJSON === "function" ? value.toJSON(key) : value;
  }

  /** Ends any animation and `dependOn`, updates bound wrappers, then calls listeners. An equal value calls no one. */
  set(value: T): void {
    const cell = this.#settable("set");
    endDrivers(cell);
    commit(cell, value);
  }

  /** Sets the value to `fn(value)`. */
  update(fn: (value: T) => T): void {
    requireFunction("DataWrapper.update", "the argument", fn);
    this.set(fn(read(this.#settable("update")) as T));
  }

  addChangeListener(listener: (value: T) => unknown): number;
  addChangeListener<U>(listener: (value: T, userdata: U) => unknown, userdata: U): number;
  addChangeListener(listener: (value: T, userdata: never) => unknown, userdata?: unknown): number {
    requireFunction("DataWrapper.addChangeListener", "the listener", listener);
    return addListener(this.#alive("addChangeListener"), listener, userdata);
  }

  removeChangeListener(id: number): boolean {
    return removeListener(this.#cell, id);
  }

  /** Takes the other's value, and from then on the two are equal. A derived wrapper is only followed. */
  bind(other: ReadonlyDataWrapper<T>): void {
    const cell = this.#settable("bind");
    const giver = argumentCell("bind", "the argument", other);
    batch(() => (giver.derived ? bindOneWay(giver, cell, "bind") : bind(cell, giver)));
  }

  bindOneWay(receiver: DataWrapper<T>): void {
    const cell = this.#alive("bindOneWay");
    const target = argumentCell("bindOneWay", "the receiver", receiver);
    if (target.derived) throw new TypeError("DataWrapper.bindOneWay: the receiver is derived, so it cannot be set");
    batch(() => bindOneWay(cell, target, "bindOneWay"));
  }

  unbind(other: ReadonlyDataWrapper<T>): void {
    unbind(this.#cell, cellOf(other) ?? argumentCell("unbind", "the argument", other));
  }

  /** Makes the value follow `fn(...values)` until `set` is called. */
  dependOn<const S extends Sources>(sources: S, fn: (...values: ValuesOf<S>) => T): void {
    const cell = this.#settable("dependOn");
    if (cell.passBack) throw new TypeError("DataWrapper.dependOn: this wrapper is converted. Call it on its source");
    requireFunction("DataWrapper.dependOn", "the second argument", fn);
    batch(() => dependOn(cell, sourceCells("DataWrapper.dependOn", sources), fn as () => T));
  }

  map<R>(fn: (value: T) => R): ReadonlyDataWrapper<R> {
    requireFunction("DataWrapper.map", "the argument", fn);
    return new DataWrapper(derive([this.#alive("map")], fn));
  }

  /** A two-way `map`. Where `from` returns `undefined`, this one stays as it is, and the new one keeps what it got. */
  convert<R>(to: (value: T) => R, from: (converted: R) => T | undefined): DataWrapper<R> {
    requireFunction("DataWrapper.convert", "the first argument", to);
    requireFunction("DataWrapper.convert", "the second argument", from);
    return new DataWrapper(convert(this.#settable("convert"), to, from));
  }

  /**
   * Moves the value to `target` over `ms` milliseconds. The last frame is exactly `target`.
   * @returns `true` at the end, or `false` if it was cut short.
   */
  animate(easing: Easing, target: T, ms: number): Promise<boolean> {
    return animate("DataWrapper.animate", this.#settable("animate"), easing, target, ms);
  }

  hasAnimation(): boolean {
    return [...boundGroup(this.#cell)].some((cell) => cell.animation !== undefined);
  }

  withImplicitAnimation(easing: Easing, ms: number): DataWrapper<T> {
    return new DataWrapper(glide(this.#alive("withImplicitAnimation"), easing, ms));
  }

  share(): MessagePort {
    return share(this.#alive("share"));
  }

  deinit(): void {
    destroy(this.#cell);
  }

  [Symbol.dispose](): void {
    this.deinit();
  }

  #alive(method: string): Cell {
    if (this.#cell.dead) throw new Error(`DataWrapper.${method}: the wrapper was used after deinit()`);
    return this.#cell;
  }

  #settable(method: string): Cell {
    if (!this.#cell.derived) return this.#alive(method);
    throw new TypeError(`DataWrapper.${method}: this wrapper is derived and cannot be set. Change its sources instead`);
  }
}

function argumentCell(method: string, what: string, wrapper: unknown, owner = "DataWrapper."): Cell {
  const cell = cellOf(wrapper);
  if (!cell) throw new TypeError(`${owner}${method}: ${what} must be a DataWrapper, got ${describeValue(wrapper)}`);
  if (cell.dead) throw new Error(`${owner}${method}: ${what} was used after deinit()`);
  return cell;
}

/** For this package only. A list gives a cell of its own with a copy of its items, which the taker may change. */
export function sourceCells(place: string, sources: Sources): Cell[] {
  if (!Array.isArray(sources)) {
    throw new TypeError(`${place}: the sources must be an array, got ${describeValue(sources)}`);
  }
  return Array.from(sources, (source: Source, index) => {
    const list = listStates.get(source);
    if (!list) return argumentCell(place, `source ${index}`, source, "");
    if (list.dead) throw new Error(`${place}: source ${index} was used after deinit()`);
    return derive([list.revision], () => list.items.slice());
  });
}
