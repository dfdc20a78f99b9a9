import type { Extent, Item, Layout } from "./panel.js";
import { largest } from "./share.js";
import { measureTracks, sizeTracks, type Demand, type Track } from "./tracks.js";

/** Fills cells row by row. Rows beyond the declared ones are `"auto"`. A hidden child keeps its cell. */
export class GridLayout implements Layout {
  columns: readonly Track[] = [];
  rows: readonly Track[] = [];
  spacing: number;
  /** Whether every `"auto"` track takes spare room. */
  expand = false;

  constructor(spacing: number) {
    this.spacing = spacing;
  }

  measure(items: readonly Item[], horizontal: boolean, across: number): Extent {
    const demands = horizontal
      ? this.#columnDemands(items)
      : this.#rowDemands(items, across < 0 ? undefined : this.#sizes(this.#columnDemands(items), across));
    const [minimum, natural] = measureTracks(demands);
    return [minimum + this.#gaps(demands), natural + this.#gaps(demands)];
  }

  arrange(items: readonly Item[], width: number, height: number): void {
    const widths = this.#sizes(this.#columnDemands(items), width);
    const heights = this.#sizes(this.#rowDemands(items, widths), height);
    const [lefts, tops] = [this.#offsets(widths), this.#offsets(heights)];
    for (const item of items) {
      const [column, row] = [this.#columnOf(item), this.#rowOf(item)];
      item.place(lefts[column] as number, tops[row] as number, widths[column] as number, heights[row] as number);
    }
  }

  #columnOf({ index }: Item): number {
    return index % (this.columns.length || 1);
  }

  #rowOf({ index }: Item): number {
    return Math.floor(index / (this.columns.length || 1));
  }

  #columnDemands(items: readonly Item[]): Demand[] {
    const cells = groupBy(items, this.columns.length, (item) => this.#columnOf(item));
    return cells.map((cell, index) => this.#demand(this.columns[index], cell, true, () => -1));
  }

  #rowDemands(items: readonly Item[], widths: readonly number[] | undefined): Demand[] {
    const cells = groupBy(items, this.rows.length, (item) => this.#rowOf(item));
    const widthOf = (item: Item): number => widths?.[this.#columnOf(item)] ?? -1;
    return cells.map((cell, index) => this.#demand(this.rows[index], cell, false, widthOf));
  }

  #demand(track: Track | undefined, items: Item[], horizontal: boolean, across: (item: Item) => number): Demand {
    const extents = items.map((item) => item.measure(horizontal, across(item)));
    return {
      track: track ?? "auto",
      content: [largest(extents.map(([minimum]) => minimum)), largest(extents.map(([, natural]) => natural))],
      expands: this.expand || items.some((item) => item.expands(horizontal)),
    };
  }

  #sizes(demands: readonly Demand[], room: number): number[] {
    return sizeTracks(demands, room - this.#gaps(demands));
  }

  #gaps(demands: readonly Demand[]): number {
    return this.spacing * Math.max(0, demands.length - 1);
  }

  #offsets(sizes: readonly number[]): number[] {
    let next = 0;
    return sizes.map((size) => (next += size + this.spacing) - size - this.spacing);
  }
}

function groupBy(items: readonly Item[], atLeast: number, trackOf: (item: Item) => number): Item[][] {
  const length = Math.max(atLeast, largest(items.map((item) => trackOf(item) + 1)));
  const groups = Array.from({ length }, (): Item[] => []);
  for (const item of items) groups[trackOf(item)]?.push(item);
  return groups;
}
