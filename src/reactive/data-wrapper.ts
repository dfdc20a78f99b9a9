import type { MessagePort } from "node:worker_threads";
import { animate, glide } from "./animation.js";
import { Cell } from "./cell.js";
import { describeValue, requireFunction } from "./checks.js";
import type { Easing } from "./easings.js";
import { derive, read } from "./graph.js";
import { bind, bindOneWay, boundGroup, dependOn, destroy, endDrivers, unbind } from "./links.js";
import type { ReadonlyDataWrapper, ValuesOf } from "./readonly-data-wrapper.js";
import { addListener, batch, commit, removeListener } from "./scheduler.js";
import { fromPort, share } from "./share.js";
import { noteRead } from "./tracking.js";

type Sources = readonly ReadonlyDataWrapper<unknown>[];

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
    return new DataWrapper(derive(sourceCells("derived", sources), fn as () => R));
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
    requireFunction("DataWrapper.dependOn", "the second argument", fn);
    batch(() => dependOn(cell, sourceCells("dependOn", sources), fn as () => T));
  }

  map<R>(fn: (value: T) => R): ReadonlyDataWrapper<R> {
    requireFunction("DataWrapper.map", "the argument", fn);
    return new DataWrapper(derive([this.#alive("map")], fn));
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

function argumentCell(method: string, what: string, wrapper: unknown): Cell {
  const cell = cellOf(wrapper);
  if (!cell) throw new TypeError(`DataWrapper.${method}: ${what} must be a DataWrapper, got ${describeValue(wrapper)}`);
  if (cell.dead) throw new Error(`DataWrapper.${method}: ${what} was used after deinit()`);
  return cell;
}

function sourceCells(method: string, sources: Sources): Cell[] {
  if (!Array.isArray(sources)) {
    throw new TypeError(`DataWrapper.${method}: the sources must be an array, got ${describeValue(sources)}`);
  }
  return Array.from(sources, (source, index) => argumentCell(method, `source ${index}`, source));
}
