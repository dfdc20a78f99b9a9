import type { Extent, Item, Layout } from "./panel.js";

/** Gives a child its natural size, and shares the spare room between its two sides. */
export class AlignedLayout implements Layout {
  x = 0.5;
  y = 0.5;

  measure([item]: readonly Item[], horizontal: boolean, across: number): Extent {
    if (!item) return [0, 0];
    return item.measure(horizontal, horizontal || across < 0 ? -1 : fit(item, true, -1, across));
  }

  arrange([item]: readonly Item[], width: number, height: number): void {
    if (!item) return;
    const w = fit(item, true, -1, width);
    const h = fit(item, false, w, height);
    item.place(Math.round((width - w) * this.x), Math.round((height - h) * this.y), w, h);
  }
}

function fit(item: Item, horizontal: boolean, across: number, room: number): number {
  const [minimum, natural] = item.measure(horizontal, across);
  return Math.max(minimum, item.expands(horizontal) ? room : Math.min(natural, room));
}
