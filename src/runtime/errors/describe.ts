/* Wording for error messages. */

const MAX_SHOWN_CHARACTERS = 60;

/** The name of a bound class, or of a wrapper's. */
type Labeller = (classOrWrapper: object) => string | undefined;

let labelOf: Labeller = () => undefined;

export function labelValuesWith(labeller: Labeller): void {
  labelOf = labeller;
}

export function describe(value: unknown): string {
  switch (typeof value) {
    case "string":
      return JSON.stringify(value.length > MAX_SHOWN_CHARACTERS ? `${value.slice(0, MAX_SHOWN_CHARACTERS)}…` : value);
    case "bigint":
      return `${value}n`;
    case "function":
      return labelOf(value) ? `the class ${labelOf(value)}` : "a function";
    case "object":
      return value === null ? "null" : describeObject(value);
    default:
      return String(value);
  }
}

function describeObject(value: object): string {
  if (Array.isArray(value)) return "an array";
  const cls: unknown = Object.getPrototypeOf(value)?.constructor;
  if (typeof cls !== "function" || cls === Object) return "an object";
  return `a ${labelOf(value) ?? labelOf(cls) ?? cls.name}`;
}

/** ` Did you mean "label"?`, or nothing if no candidate is close. */
export function suggestion(name: string, candidates: readonly string[]): string {
  if (!candidates.length || name.length > MAX_SHOWN_CHARACTERS) return "";
  const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  const { closest, distance } = require("fastest-levenshtein") as typeof import("fastest-levenshtein");
  const best = closest(name, candidates);
  return distance(name, best) <= Math.max(2, name.length / 4) ? ` Did you mean "${best}"?` : "";
}
