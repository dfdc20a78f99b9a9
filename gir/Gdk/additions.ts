import type { Addition } from "../addition.js";

export const additions: readonly Addition[] = [
  {
    symbol: "Gdk.Texture",
    version: "4.0",
    members: {
      download: `/** Fills \`data\` with the pixels, in the format of cairo's ARGB32. Each row takes \`stride\` bytes. */
download(data: Uint8Array, stride: number | bigint): void;`,
    },
  },
  {
    symbol: "Gdk.RGBA",
    version: "4.0",
    statics: { create: "/** A colour from its CSS form. */\nstatic create(color: string): Gdk.RGBA;" },
  },
];
