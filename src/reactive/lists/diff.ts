import type { Change, Range } from "./changes.js";

/** Past this many pairs of equal items, the search for the most items in common takes too long. */
const MAX_PAIRS = 2_000_000;

/** An item that stays, with the one before it. */
interface Kept {
  readonly from: number;
  readonly to: number;
  readonly previous: Kept | undefined;
}

/** Splits a change into the smallest ones, from first to last, so that the items which each adds stay where it says. */
export function smallestRanges<T>({ position, removed, added }: Change<T>): Range[] {
  const ranges: Range[] = [];
  let [fromEnd, toEnd] = [removed.length, added.length];
  for (let kept = fromEnd > 0 && toEnd > 0 ? lastKept(removed, added) : undefined; ; kept = kept.previous) {
    const [from, to] = kept ? [kept.from + 1, kept.to + 1] : [0, 0];
    if (from < fromEnd || to < toEnd) ranges.push([position + to, fromEnd - from, toEnd - to]);
    if (!kept) return ranges.reverse();
    [fromEnd, toEnd] = [kept.from, kept.to];
  }
}

/** The longest common subsequence, by Hunt and Szymanski's method. */
function lastKept<T>(before: readonly T[], after: readonly T[]): Kept | undefined {
  const places = new Map<T, number[]>();
  before.forEach((item, index) => places.get(item)?.push(index) ?? places.set(item, [index]));
  const pairs = after.reduce((sum, item) => sum + (places.get(item)?.length ?? 0), 0);
  if (pairs > MAX_PAIRS + after.length) return undefined;
  /** For each length, the subsequence that ends earliest in `before`. */
  const best: Kept[] = [];
  after.forEach((item, to) => {
    for (const from of places.get(item)?.toReversed() ?? []) {
      if (!Object.is(before[from], item)) continue;
      let [low, high] = [0, best.length];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if ((best[middle] as Kept).from < from) low = middle + 1;
        else high = middle;
      }
      if (best[low]?.from !== from) best[low] = { from, to, previous: best[low - 1] };
    }
  });
  return best.at(-1);
}
