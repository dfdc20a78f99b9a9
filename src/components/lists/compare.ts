// The order in which a table sorts values when its column has no `compare`.
import { unwrap } from "./cells.js";

let collator: Intl.Collator | undefined;

/** A number, text, or `undefined` for what is missing. */
export function sortKey(given: unknown): unknown {
  const value = unwrap(given);
  if (typeof value === "string" || typeof value === "bigint") return value;
  if (value === null || value === undefined) return undefined;
  if (typeof value !== "number" && typeof value !== "boolean" && !(value instanceof Date)) return String(value);
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

/** Numbers, then text in the order of the user's language with "2" before "10", then what is missing. */
export function compareKeys(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (typeof a === "string" && typeof b === "string") {
    return (collator ??= new Intl.Collator(undefined, { numeric: true })).compare(a, b);
  }
  return rank(a) - rank(b) || ((a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0);
}

function rank(key: unknown): number {
  return key === undefined ? 2 : typeof key === "string" ? 1 : 0;
}

/** A function that gives keys their ranks, if all are numbers or all are text. It remembers the order of texts. */
export function ranking(): (keys: readonly unknown[]) => Float64Array | undefined {
  let known = new Map<string, number>();
  let most = 0;
  const lookUp = (texts: readonly string[]): Float64Array | undefined => {
    const ranks = new Float64Array(texts.length);
    for (let index = 0; index < texts.length; index++) {
      const rank = known.get(texts[index] as string);
      if (rank === undefined) return undefined;
      ranks[index] = rank;
    }
    return ranks;
  };
  const learn = (texts: readonly string[]): void => {
    // The known ones are in order, which the sort makes use of. They are dropped when most have gone for good.
    const all = [...new Set(known.size > 2 * most ? texts : [...known.keys(), ...texts])].sort(compareKeys);
    let rank = 0;
    known = new Map(all.map((text, at) => [text, at > 0 && compareKeys(all[at - 1], text) !== 0 ? ++rank : rank]));
  };
  return (keys) => {
    if (keys.every((key) => typeof key === "number")) return new Float64Array(keys);
    if (!keys.every((key) => typeof key === "string")) return undefined;
    most = Math.max(most, keys.length);
    return lookUp(keys) ?? (learn(keys), lookUp(keys));
  };
}
