import { describeValue } from "./checks.js";
import { formatColor, parseColor, type RgbaColor } from "./color.js";

/** The value at a share of the way. Some easings overshoot, so the share may lie outside 0 to 1. */
export type Interpolator = (share: number) => unknown;

const MAX_DEPTH = 64;
const CHANNELS = ["red", "green", "blue", "alpha"] as const;

/** `Gdk.RGBA`, known by its shape, as this layer loads no GTK. */
type Rgba = Record<(typeof CHANNELS)[number], number> & { copy(): Rgba };

/** Throws a `TypeError` that names the part of the value that cannot be interpolated. */
export function interpolator(place: string, start: unknown, target: unknown): Interpolator {
  function between(from: unknown, to: unknown, path: string, depth: number): Interpolator {
    const refuse = (cause: string): never => {
      throw new TypeError(`${place}: cannot interpolate ${path ? `value${path.slice(0, 80)} ` : ""}${cause}`);
    };
    if (depth > MAX_DEPTH) refuse(`because it contains itself or nests more than ${MAX_DEPTH} deep`);
    if (isFiniteNumber(from) && isFiniteNumber(to)) return (share) => mix(from, to, share);
    // A part that stays the same, such as a name beside a position, is carried along.
    if (depth > 0 && Object.is(from, to)) return () => to;
    const [fromColor, toColor] = [parseColor(from), parseColor(to)];
    if (fromColor && toColor) return betweenColors(fromColor, toColor, String(to).startsWith("#"));
    if (isRgba(from) && isRgba(to)) return betweenRgbas(from, to);
    if (Array.isArray(from) && Array.isArray(to) && from.length === to.length) {
      const parts = Array.from(to, (item, index) => between(from[index], item, `${path}[${index}]`, depth + 1));
      return (share) => parts.map((part) => part(share));
    }
    if (isPlainObject(from) && isPlainObject(to)) {
      const keys = Object.keys({ ...from, ...to });
      const parts = keys.map((key) => [key, between(from[key], to[key], `${path}.${key}`, depth + 1)] as const);
      return (share) => Object.fromEntries(parts.map(([key, part]) => [key, part(share)]));
    }
    return refuse(
      `from ${describeValue(from)} to ${describeValue(to)}. ` +
        "Finite numbers, colours, and arrays and plain objects of them with the same shape can be animated",
    );
  }
  return between(start, target, "", 0);
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

function betweenColors(from: RgbaColor, to: RgbaColor, asHex: boolean): Interpolator {
  return (share) => {
    const [r, g, b] = [mix(from.r, to.r, share), mix(from.g, to.g, share), mix(from.b, to.b, share)];
    return formatColor({ r, g, b, a: mix(from.a, to.a, share) }, asHex);
  };
}

function betweenRgbas(start: Rgba, target: Rgba): Interpolator {
  const [from, to] = [start.copy(), target.copy()];
  return (share) => {
    const color = to.copy();
    for (const channel of CHANNELS) color[channel] = Math.min(1, Math.max(0, mix(from[channel], to[channel], share)));
    return color;
  };
}

function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

function isRgba(value: unknown): value is Rgba {
  const color = value as Partial<Rgba> | null | undefined;
  return typeof color?.copy === "function" && CHANNELS.every((channel) => typeof color[channel] === "number");
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
