import { Dependencies, type ListState } from "../../reactive/internal.js";

/** How items are ordered: by a key that is worked out once for each. */
export interface Ordering<T> {
  key(item: T): unknown;
  compare(a: unknown, b: unknown): number;
  /** Numbers in the order of the keys, which are quicker to sort, if such can be had. */
  ranks?(keys: readonly unknown[]): Float64Array | undefined;
  readonly descending?: boolean;
}

/** Up to this many new items are each put in their place. For more, sorting afresh is quicker. */
const MAX_INSERTIONS = 256;

/** Maps the positions on screen to the indices of a list, which sorting leaves as it is. Equal items keep its order. */
export class Order<T> {
  /** The wrappers that the ordering has read. When one changes, the rows must be sorted again. */
  readonly reads: Dependencies = new Dependencies();
  readonly #list: ListState<T>;
  #ordering: Ordering<T> | undefined;
  /** By position. Absent while unsorted. */
  #indices: number[] | undefined;

  constructor(list: ListState<T>) {
    this.#list = list;
  }

  indexAt(position: number): number {
    return this.#indices ? (this.#indices[position] ?? -1) : position;
  }

  positionOf(index: number): number {
    return this.#indices && index >= 0 ? this.#indices.indexOf(index) : index;
  }

  sort(ordering: Ordering<T> | undefined): void {
    this.#ordering = ordering;
    this.reads.clear();
    this.sortAgain();
  }

  /** If the ordering throws, the list is left unsorted until its next change. */
  sortAgain(): void {
    const ordering = this.#ordering;
    this.#indices = undefined;
    if (ordering) this.#indices = this.reads.track(() => sortedIndices(this.#list.items, ordering));
  }

  /** Follows a change of the list. Returns where rows came or went, if they did so in one place and no other moved. */
  follow(start: number, removed: number, added: number): number | undefined {
    const ordering = this.#ordering;
    if (!ordering) return start + Math.min(removed, added);
    const indices = this.#indices;
    const isStale = this.reads.prune(removed, this.#list.items.length);
    if (!indices || isStale || added > MAX_INSERTIONS) return void this.sortAgain();
    this.#indices = undefined;
    let position = removed === 1 ? indices.indexOf(start) : undefined;
    if (start < indices.length) renumber(indices, start, removed, added);
    this.reads.track(() => {
      for (let index = start; index < start + added; index++) {
        position = placeFor(this.#list.items, index, indices, ordering);
        indices.splice(position, 0, index);
      }
    });
    this.#indices = indices;
    return removed + added === 1 ? position : undefined;
  }
}

function sortedIndices<T>(items: readonly T[], ordering: Ordering<T>): number[] {
  const keys = items.map((item) => ordering.key(item));
  const indices = keys.map((_key, index) => index);
  const sign = ordering.descending ? -1 : 1;
  const ranks = ordering.ranks?.(keys);
  if (ranks) return indices.sort((a, b) => sign * ((ranks[a] as number) - (ranks[b] as number)));
  return indices.sort((a, b) => sign * ordering.compare(keys[a], keys[b]));
}

function placeFor<T>(items: readonly T[], index: number, indices: readonly number[], ordering: Ordering<T>): number {
  const key = ordering.key(items[index] as T);
  const sign = ordering.descending ? -1 : 1;
  let [low, high] = [0, indices.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const other = indices[middle] as number;
    if ((sign * ordering.compare(ordering.key(items[other] as T), key) || other - index) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Drops the removed indices, and shifts those after them. */
function renumber(indices: number[], start: number, removed: number, added: number): void {
  let kept = 0;
  for (const index of indices) {
    if (index < start) indices[kept++] = index;
    else if (index >= start + removed) indices[kept++] = index + added - removed;
  }
  indices.length = kept;
}
