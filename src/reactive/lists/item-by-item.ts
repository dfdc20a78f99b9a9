// `filter` and `map`: each item of the source gives one result, or none.
import type { Untyped } from "../cell.js";
import { Leftovers, isRefresh, spliceAll, type Change } from "./changes.js";
import type { Derivation, Fail } from "./derived-list.js";
import type { ListState } from "./state.js";

/** Which items of the source have a result in the derived list. */
class Presence {
  flags: boolean[] = [];

  /** The place in a derived list of `size` items that belongs to an index of the source. */
  positionOf(index: number, size: number): number {
    const { length } = this.flags;
    if (size === length) return index;
    return index < length / 2 ? this.count(0, index) : size - this.count(index, length);
  }

  count(start: number, end: number): number {
    let count = 0;
    for (let index = start; index < end; index++) if (this.flags[index]) count++;
    return count;
  }
}

export function filtering<T>(keeps: Untyped): Derivation<T, T> {
  const presence = new Presence();
  const test = (items: readonly T[], values: unknown[], fail: Fail): [flags: boolean[], kept: T[]] => {
    const [flags, kept] = [new Array<boolean>(items.length).fill(false), [] as T[]];
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as T;
      try {
        if (!(values.length === 1 ? keeps(item, values[0]) : keeps(item, ...values))) continue;
        flags[index] = true;
        kept.push(item);
      } catch (error) {
        fail(error);
      }
    }
    return [flags, kept];
  };
  return {
    followsReads: true,
    rebuild(list, items, values, fail) {
      const [flags, kept] = test(items, values, fail);
      presence.flags = flags;
      list.editBetweenEnds(0, list.items.length, kept);
    },
    follow(list, changes, values, fail) {
      for (const change of changes) {
        const { position, removed, added } = change;
        const start = presence.positionOf(position, list.items.length);
        const count = presence.count(position, position + removed.length);
        const [flags, kept] = test(added, values, fail);
        spliceAll(presence.flags, position, removed.length, flags);
        if (isRefresh(change)) list.edit(start, count, kept);
        else list.editBetweenEnds(start, count, kept);
      }
      return true;
    },
  };
}

/** An item for which `convert` throws is left out. One that only moves keeps its result. */
export function mapping<In, Out>(convert: (item: In) => Out): Derivation<In, Out> {
  const presence = new Presence();
  let leftOut = 0;

  function apply(list: ListState<Out>, change: Change<In>, leftovers: Leftovers<In, Out>, fail: Fail): void {
    const { position, removed, added } = change;
    // The flags are kept only while they say something.
    const size = list.items.length;
    const start = leftOut > 0 ? presence.positionOf(position, size) : position;
    let end = start;
    removed.forEach((item, offset) => {
      if (leftOut > 0 && !presence.flags[position + offset]) return;
      const result = list.items[end++] as Out;
      if (!isRefresh(change)) leftovers.add(item, result);
    });
    const results: Out[] = [];
    const flags = added.map((item) => {
      try {
        return results.push(leftovers.take(item, convert)) > 0;
      } catch (error) {
        fail(error);
        return false;
      }
    });
    if (leftOut === 0 && results.length < added.length) presence.flags = new Array<boolean>(size).fill(true);
    if (leftOut > 0 || results.length < added.length) spliceAll(presence.flags, position, removed.length, flags);
    leftOut += added.length - results.length - (removed.length - (end - start));
    if (isRefresh(change)) list.edit(start, end - start, results);
    else list.editBetweenEnds(start, end - start, results);
  }

  return {
    followsReads: false,
    rebuild: (list, items, _values, fail) =>
      apply(list, { position: 0, removed: [], added: items }, new Leftovers(), fail),
    follow(list, changes, _values, fail) {
      const leftovers = new Leftovers<In, Out>();
      for (const change of changes) apply(list, change, leftovers, fail);
      return true;
    },
  };
}
