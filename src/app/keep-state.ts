import { ListWrapper, type DataWrapper } from "../reactive/index.js";
import { isSettable, isWrapper } from "../reactive/internal.js";
import { describe } from "../runtime/errors/describe.js";
import { STATE_KEPT, type KeptState } from "./state-channel.js";

/**
 * Under `girder dev`, gives a wrapper or a list the value that it had before the reload. Elsewhere it does nothing.
 * The value must be plain data: what `structuredClone` copies whole.
 *
 * @param key Names the value from one run to the next.
 * @returns The same wrapper or list.
 */
export function keepState<Value>(key: string, wrapper: DataWrapper<Value>): DataWrapper<Value>;
export function keepState<Item>(key: string, list: ListWrapper<Item>): ListWrapper<Item>;
export function keepState(key: string, holder: DataWrapper<unknown> | ListWrapper<unknown>): object {
  if (typeof key !== "string") throw new TypeError(`keepState: the key must be a string, got ${describe(key)}`);
  const state = stateOf(key, holder);
  process.getBuiltinModule("node:diagnostics_channel").channel(STATE_KEPT).publish(state);
  return holder;
}

function stateOf(key: string, holder: unknown): KeptState {
  if (holder instanceof ListWrapper) {
    return { key, isList: true, read: () => [...holder], write: (items) => replaceItems(holder, items as unknown[]) };
  }
  if (isWrapper(holder) && isSettable(holder)) {
    return { key, isList: false, read: () => holder.get(), write: (value) => holder.set(value) };
  }
  const given = isWrapper(holder) ? "a derived wrapper. Keep its sources instead" : describe(holder);
  throw new TypeError(`keepState takes a DataWrapper or a ListWrapper, got ${given}`);
}

function replaceItems(list: ListWrapper<unknown>, items: readonly unknown[]): void {
  const MAX_SPREAD = 10_000;
  list.clear();
  for (let start = 0; start < items.length; start += MAX_SPREAD) list.append(...items.slice(start, start + MAX_SPREAD));
}
