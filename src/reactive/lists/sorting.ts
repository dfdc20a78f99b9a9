// `sorted`. Equal items keep the order of the source, as with `Array.prototype.sort`.
import type { Untyped } from "../cell.js";
import { isRefresh, type Change } from "./changes.js";
import type { Derivation } from "./derived-list.js";
import type { ListState } from "./state.js";

/** Up to this many items are each put in their place or taken out. For more, sorting afresh is quicker. */
const MAX_STEPS = 64;

export function sorting<T>(compare: Untyped<number>): Derivation<T, T> {
  /** For each position, the index in the source. */
  let indices: number[] = [];
  /** A comparison has thrown, so the order cannot be searched. */
  let isBroken = false;

  const comparing = (values: unknown[]): ((a: T, b: T) => number) =>
    values.length === 0 ? compare : (a, b) => compare(a, b, ...values);

  function takeOut(list: ListState<T>, { position, removed, added }: Change<T>): void {
    const [end, shift] = [position + removed.length, added.length - removed.length];
    if (position >= indices.length) return;
    for (let place = 0; place < indices.length; place++) {
      const index = indices[place] as number;
      if (index >= end) indices[place] = index + shift;
      else if (index >= position) {
        indices.splice(place, 1);
        list.edit(place--, 1, []);
      }
    }
  }

  function placeFor(items: readonly T[], item: T, index: number, order: (a: T, b: T) => number): number {
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((order(items[middle] as T, item) || (indices[middle] as number) - index) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** One item for another is one change, if it stays in place. */
  function replaceInPlace(list: ListState<T>, change: Change<T>, order: (a: T, b: T) => number): boolean {
    const { position, removed, added } = change;
    if (removed.length !== 1 || added.length !== 1) return false;
    const [place, item] = [indices.indexOf(position), added[0] as T];
    const side = (other: number): number =>
      order(list.items[other] as T, item) || (indices[other] as number) - position;
    if ((place > 0 && side(place - 1) > 0) || (place + 1 < indices.length && side(place + 1) < 0)) return false;
    if (isRefresh(change) || !Object.is(removed[0], item)) list.edit(place, 1, added);
    return true;
  }

  return {
    followsReads: true,
    rebuild(list, items, values, fail) {
      const order = comparing(values);
      indices = items.map((_item, index) => index);
      isBroken = false;
      try {
        indices.sort((a, b) => order(items[a] as T, items[b] as T));
      } catch (error) {
        isBroken = true;
        fail(error);
      }
      const sorted = indices.map((index) => items[index] as T);
      list.editBetweenEnds(0, list.items.length, sorted);
    },
    follow(list, changes, values) {
      const steps = changes.reduce((sum, { removed, added }) => sum + removed.length + added.length, 0);
      if (isBroken || steps > MAX_STEPS) return false;
      const order = comparing(values);
      try {
        for (const change of changes) {
          if (replaceInPlace(list, change, order)) continue;
          takeOut(list, change);
          change.added.forEach((item, offset) => {
            const place = placeFor(list.items, item, change.position + offset, order);
            indices.splice(place, 0, change.position + offset);
            list.edit(place, 0, [item]);
          });
        }
        return true;
      } catch {
        // Sorting afresh meets the same error, and reports it.
        return false;
      }
    },
  };
}
