// What the component layer needs beyond the public API.
import type { Cell } from "./cell.js";
import { cellOf, wrap, type DataWrapper } from "./data-wrapper.js";
import { derive } from "./graph.js";
import { listStates, type ListState } from "./lists/state.js";
import { onDestroy } from "./links.js";
import type { ReadonlyDataWrapper } from "./readonly-data-wrapper.js";
import type { ReadonlyListWrapper } from "./readonly-list-wrapper.js";
import { commit } from "./scheduler.js";

export { describeValue, requireDuration } from "./checks.js";
export { parseColor } from "./color.js";
export { onEachFrame, setFrameSource, type FrameSource } from "./frames.js";
export { dismantle } from "./graph.js";
export { Leftovers, commonEnds, span, spliceAll, type Change } from "./lists/changes.js";
export type { ListState } from "./lists/state.js";
export { Dependencies, watchReads } from "./tracking.js";

const cell = (wrapper: ReadonlyDataWrapper<unknown>): Cell => cellOf(wrapper) as Cell;

/** Whether a value is a wrapper, derived or not. */
export function isWrapper(value: unknown): value is ReadonlyDataWrapper<unknown> {
  return cellOf(value) !== undefined;
}

/** What lies behind a list, or `undefined` for any other value. */
export function stateOfList<T>(list: ReadonlyListWrapper<T> | object): ListState<T> | undefined {
  return listStates.get(list) as ListState<T> | undefined;
}

/** A wrapper that changes whenever this cell does, such as a list's revision. */
export function wrapperOfCell(source: Cell): ReadonlyDataWrapper<unknown> {
  return wrap(source);
}

let lastPrecedence = 0;

/** Like `map`, but its listeners run before all others, and before those of such wrappers that are made later. */
export function mapFirst<T, R>(source: ReadonlyDataWrapper<T>, fn: (value: T) => R): ReadonlyDataWrapper<R> {
  const first = derive([cell(source)], fn);
  first.precedence = ++lastPrecedence;
  return wrap(first);
}

export function isSettable<T>(wrapper: ReadonlyDataWrapper<T>): wrapper is DataWrapper<T> {
  return !cell(wrapper).derived;
}

export function isDeinited(wrapper: ReadonlyDataWrapper<unknown>): boolean {
  return cell(wrapper).dead;
}

/** Like `set`, but the wrapper's own animation and any `dependOn` go on. */
export function assign<T>(wrapper: DataWrapper<T>, value: T): void {
  commit(cell(wrapper), value);
}

/** Runs `cleanup` when the wrapper is deinited. Returns a function that takes it back. */
export function onDeinit(wrapper: ReadonlyDataWrapper<unknown>, cleanup: () => void): () => void {
  return onDestroy(cell(wrapper), cleanup);
}

/** Another object for the same wrapper, which does not keep the first one alive. */
export function aliasOf<T>(wrapper: ReadonlyDataWrapper<T>): ReadonlyDataWrapper<T> {
  return wrap(cell(wrapper));
}

/** How many listeners, bindings and dependants the wrapper keeps alive. */
export function listenerCount(wrapper: ReadonlyDataWrapper<unknown>): number {
  let count = cell(wrapper).listeners?.size ?? 0;
  for (let edge = cell(wrapper).subs; edge; edge = edge.nextSub) count++;
  return count;
}
