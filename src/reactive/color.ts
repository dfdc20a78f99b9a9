import { colord, extend, type Plugin, type RgbaColor } from "colord";
import names from "colord/plugins/names";

extend([names as typeof names & Plugin]);

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type { RgbaColor };

/** Reads a CSS colour: hexadecimal, `rgb()`, `hsl()` or a name. */
export function parseColor(text: unknown): RgbaColor | undefined {
  const color = typeof text === "string" ? colord(text) : undefined;
  return color?.isValid() ? color.rgba : undefined;
}

export function formatColor(color: RgbaColor, asHex: boolean): string {
  return asHex ? colord(color).toHex() : colord(color).toRgbString();
}
