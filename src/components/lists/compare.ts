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
