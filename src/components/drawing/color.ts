import { describeValue, parseColor } from "../../reactive/internal.js";
import { requireNumber } from "../bridge/checks.js";

/** A CSS colour, or channels from 0 to 1, as in a `Gdk.RGBA`. */
export type Color =
  string | { readonly red: number; readonly green: number; readonly blue: number; readonly alpha?: number };

export type Channels = readonly [red: number, green: number, blue: number, alpha: number];

/** Drawing code names the same few colours on every frame, and an animation a new one each time. */
const MAX_REMEMBERED = 512;
const remembered = new Map<string, Channels>();

export function channelsOf(place: string, color: Color): Channels {
  if (typeof color === "string") return remembered.get(color) ?? parse(place, color);
  if (typeof color !== "object" || color?.red === undefined) throw notAColor(place, color);
  const { red, green, blue, alpha = 1 } = color;
  requireNumber(`${place}: red`, red, 0, 1);
  requireNumber(`${place}: green`, green, 0, 1);
  requireNumber(`${place}: blue`, blue, 0, 1);
  requireNumber(`${place}: alpha`, alpha, 0, 1);
  return [red, green, blue, alpha];
}

function parse(place: string, text: string): Channels {
  const color = parseColor(text);
  if (!color) throw notAColor(place, text);
  const channels = [color.r / 255, color.g / 255, color.b / 255, color.a] as const;
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(text, channels);
  return channels;
}

function notAColor(place: string, value: unknown): Error {
  return new TypeError(
    `${place}: ${describeValue(value)} is not a colour. Write it like "#3584e4", "tomato" or "rgb(0 0 0 / 50%)"`,
  );
}
