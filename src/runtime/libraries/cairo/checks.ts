import { describe } from "../../errors/describe.js";

/** Far beyond what cairo can draw. With a radius much larger, an arc never ends. */
export const MAX_DOUBLE = 1e15;

const RANGES: Readonly<Record<string, readonly [min: number, max: number]>> = {
  int: [-0x80000000, 0x7fffffff],
  uint: [0, 0xffffffff],
  ulong: [0, 0xffffffff],
};

export function refuse(
  label: string,
  name: string,
  wanted: string,
  value: unknown,
  Kind: new (message: string) => Error = TypeError,
): never {
  throw new Kind(`${label}: ${name} must be ${wanted}, got ${describe(value)}`);
}

/** cairo aborts on some numbers that are not finite, such as an arc's angle. */
export function checkNumber(value: unknown, type: string, label: string, name: string): number {
  if (typeof value !== "number") refuse(label, name, "a number", value);
  if (!Number.isFinite(value)) refuse(label, name, "a finite number", value, RangeError);
  const range = RANGES[type];
  return range
    ? checkRange(Math.trunc(value), ...range, label, name)
    : checkRange(value, -MAX_DOUBLE, MAX_DOUBLE, label, name);
}

export function checkRange(value: number, min: number, max: number, label: string, name: string): number {
  return value >= min && value <= max ? value : refuse(label, name, `between ${min} and ${max}`, value, RangeError);
}

export function checkString(value: unknown, label: string, name: string): string {
  if (typeof value !== "string") refuse(label, name, "a string", value);
  return value.includes("\0") ? refuse(label, name, "a string without NUL", value) : value;
}
