/** A short account of a value for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value !== "object" || value === null) return String(value);
  const name: unknown = (value as { constructor?: { name?: unknown } }).constructor?.name;
  return name && name !== "Object" ? `an instance of ${String(name)}` : "an object";
}

export function requireFunction(place: string, what: string, value: unknown): void {
  if (typeof value !== "function") {
    throw new TypeError(`${place}: ${what} must be a function, got ${describeValue(value)}`);
  }
}

export function requireDuration(place: string, duration: unknown, unit = "milliseconds"): void {
  if (typeof duration !== "number") {
    throw new TypeError(`${place}: the duration must be a number of ${unit}, got ${describeValue(duration)}`);
  }
  if (!Number.isFinite(duration) || duration < 0) {
    throw new RangeError(`${place}: the duration must be finite and not negative, got ${duration}`);
  }
}
