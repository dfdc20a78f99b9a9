import type { ListWrapper } from "../../reactive/index.js";

/** How items are ordered: by a key that is worked out once for each. */
export interface Ordering<T> {
  key(item: T): unknown;
  compare(a: unknown, b: unknown): number;
}

/** Up to this many new items are each put in their place. For more, sorting afresh is quicker. */
const MAX_INSERTIONS = 256;

/** Maps the positions on screen to the indices of a list, which sorting leaves as it is. Equal items keep its order. */
export class Order<T> {
  readonly #list: ListWrapper<T>;
  #ordering: Ordering<T> | undefined;
  /** By position. Absent while unsorted. */
  #indices: number[] | undefined;

  constructor(list: ListWrapper<T>) {
    this.#list = list;
  }

  indexAt(position: number): number {
    return this.#indices ? (this.#indices[position] ?? -1) : position;
  }

  positionOf(index: number): number {
    return this.#indices && index >= 0 ? this.#indices.indexOf(index) : index;
  }

  /** If the ordering throws, the list is left unsorted. */
  sort(ordering: Ordering<T> | undefined): void {
    this.#ordering = this.#indices = undefined;
    if (!ordering) return;
    const keys = Array.from(this.#list, (item) => ordering.key(item));
    this.#indices = keys.map((_, index) => index).sort((a, b) => ordering.compare(keys[a], keys[b]));
    this.#ordering = ordering;
  }

  /** Follows a change of the list. Returns where rows came or went, if they did so in one place and no other moved. */
  follow(start: number, removed: number, added: number): number | undefined {
    const ordering = this.#ordering;
    let indices = this.#indices;
    if (!ordering || !indices) return start + Math.min(removed, added);
    if (added > MAX_INSERTIONS) return void this.sort(ordering);
    this.#ordering = this.#indices = undefined;
    let position = removed === 1 ? indices.indexOf(start) : undefined;
    if (start < indices.length) indices = renumber(indices, start, removed, added);
    for (let index = start; index < start + added; index++) {
      position = this.#placeFor(index, indices, ordering);
      indices.splice(position, 0, index);
    }
    this.#ordering = ordering;
    this.#indices = indices;
    return removed + added === 1 ? position : undefined;
  }

  #placeFor(index: number, indices: readonly number[], ordering: Ordering<T>): number {
    const key = ordering.key(this.#list.get(index));
    let [low, high] = [0, indices.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const other = indices[middle] as number;
      if ((ordering.compare(ordering.key(this.#list.get(other)), key) || other - index) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** In place: drops the removed indices, and shifts those after them. */
function renumber(indices: number[], start: number, removed: number, added: number): number[] {
  let kept = 0;
  for (const index of indices) {
    if (index < start) indices[kept++] = index;
    else if (index >= start + removed) indices[kept++] = index + added - removed;
  }
  indices.length = kept;
  return indices;
}
