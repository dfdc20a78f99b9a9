import { createRequire } from "node:module";
import { describeValue } from "../../reactive/internal.js";

export function requireType(place: string, value: unknown, type: "string" | "boolean" | "function"): void {
  if (typeof value !== type) throw new TypeError(`${place} must be a ${type}, got ${describeValue(value)}`);
}

export function requireNumber(place: string, value: unknown, min = -Infinity, max = Infinity): void {
  if (typeof value !== "number") throw new TypeError(`${place} must be a number, got ${describeValue(value)}`);
  if (!Number.isFinite(value)) throw new RangeError(`${place} must be finite, got ${value}`);
  if (value >= min && value <= max) return;
  const range = max === Infinity ? `at least ${min}` : `between ${min} and ${max}`;
  throw new RangeError(`${place} must be ${range}, got ${value}`);
}

export function requireArray(place: string, value: unknown): void {
  if (!Array.isArray(value)) throw new TypeError(`${place} must be an array, got ${describeValue(value)}`);
}

/** @param owner What takes them: its name, or its class. */
export function requireOptions(owner: string | { readonly name: string }, value: unknown): void {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return;
  const place = typeof owner === "string" ? owner : owner.name;
  throw new TypeError(`${place}: the properties must be an object, got ${describeValue(value)}`);
}

/** The entry of `choices` that `name` picks. */
export function choose<T>(place: string, name: unknown, choices: Readonly<Record<string, T>>): T {
  if (typeof name === "string" && Object.hasOwn(choices, name)) return choices[name] as T;
  throw new TypeError(`${place} must be one of ${quoteAll(Object.keys(choices))}, got ${describeValue(name)}`);
}

export function quoteAll(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(", ");
}

/** ` Did you mean "label"?`, or nothing if no candidate is close. */
export function suggestion(name: string, candidates: readonly string[]): string {
  if (candidates.length === 0 || name.length > 100) return "";
  // Loaded only for an error, to keep it off the start-up path.
  const spelling = createRequire(import.meta.url)("fastest-levenshtein") as typeof import("fastest-levenshtein");
  const best = spelling.closest(name, candidates);
  return spelling.distance(name, best) <= Math.max(2, name.length / 3) ? ` Did you mean "${best}"?` : "";
}
