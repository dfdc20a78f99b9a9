// What a list tells those that follow it.

/** At `position`, the items `removed` gave way to `added`. */
export interface Change<T> {
  readonly position: number;
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** The same in counts, as listeners get it. */
export type Range = [position: number, removed: number, added: number];

/** The most items that are spread into one call. */
const MAX_SPREAD = 10_000;

/** `splice` for any number of items. Returns the removed ones. */
export function spliceAll<T>(array: T[], position: number, count: number, items: readonly T[]): T[] {
  if (items.length <= MAX_SPREAD) return array.splice(position, count, ...items);
  const tail = array.splice(Math.min(array.length, position + count));
  const removed = array.splice(position);
  array.length = position + items.length + tail.length;
  for (const item of items) array[position++] = item;
  for (const item of tail) array[position++] = item;
  return removed;
}

/** The one range that covers a series of changes, after which a list has `size` items. */
export function span(changes: readonly Change<unknown>[], size: number): Range {
  let [start, tail, before] = [size, size, size];
  for (const { position, removed, added } of changes.toReversed()) {
    start = Math.min(start, position);
    tail = Math.min(tail, before - position - added.length);
    before += removed.length - added.length;
  }
  return [start, before - start - tail, size - start - tail];
}

/** One change with the effect of a series, which ended in `items`. */
export function merge<T>(changes: readonly Change<T>[], items: readonly T[]): Change<T> {
  const [position, , count] = span(changes, items.length);
  const added = items.slice(position, position + count);
  const removed = added.slice();
  for (const change of changes.toReversed()) {
    spliceAll(removed, change.position - position, change.added.length, change.removed);
  }
  return { position, removed, added };
}

/** How many items two arrays share at their start, and how many more at their end. */
export function commonEnds<T>(before: readonly T[], after: readonly T[]): [head: number, tail: number] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && Object.is(before[head], after[head])) head++;
  while (tail < shorter - head && Object.is(before[before.length - 1 - tail], after[after.length - 1 - tail])) tail++;
  return [head, tail];
}

/** Whether an object was put back in its own place, which says that it has changed inside. */
export function isRefresh({ removed, added }: Change<unknown>): boolean {
  return removed.length === 1 && added.length === 1 && removed[0] === added[0] && typeof added[0] === "object";
}

/** What was made of items that have been removed, to be used again for those that come back. */
export class Leftovers<Item, Made> {
  readonly #byItem = new Map<Item, { readonly made: Made[]; taken: number }>();

  add(item: Item, made: Made): void {
    const known = this.#byItem.get(item);
    if (known) known.made.push(made);
    else this.#byItem.set(item, { made: [made], taken: 0 });
  }

  /** What was made of this item, the earliest first, or else `make(item)`. */
  take(item: Item, make: (item: Item) => Made): Made {
    const known = this.#byItem.get(item);
    return known && known.taken < known.made.length ? (known.made[known.taken++] as Made) : make(item);
  }

  rest(): Made[] {
    return [...this.#byItem.values()].flatMap(({ made, taken }) => made.slice(taken));
  }
}
