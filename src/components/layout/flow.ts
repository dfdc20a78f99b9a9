import type { Extent, Item, Layout } from "./panel.js";
import { largest, share, sum } from "./share.js";

interface Line {
  readonly items: Item[];
  readonly lengths: number[];
}

/** Puts children one after the other, and starts a new line when the next does not fit. */
export class FlowLayout implements Layout {
  spacing = 0;
  /** Whether every child takes a share of its line's spare room. */
  expand = false;
  readonly #horizontal: boolean;
  readonly widthForHeight: boolean;

  constructor(horizontal: boolean) {
    this.#horizontal = horizontal;
    this.widthForHeight = !horizontal;
  }

  measure(items: readonly Item[], horizontal: boolean, across: number): Extent {
    if (horizontal === this.#horizontal) {
      const extents = items.map((item) => item.measure(horizontal, -1));
      return [largest(extents.map(([minimum]) => minimum)), this.#span(extents.map(([, natural]) => natural))];
    }
    const thickness = this.#span(
      this.#lines(items, across < 0 ? Infinity : across).map((line) => this.#thickness(line)),
    );
    return [thickness, thickness];
  }

  arrange(items: readonly Item[], width: number, height: number): void {
    let offset = 0;
    for (const line of this.#lines(items, this.#horizontal ? width : height)) {
      const thickness = this.#thickness(line);
      let position = 0;
      line.items.forEach((item, index) => {
        const length = line.lengths[index] as number;
        if (this.#horizontal) item.place(position, offset, length, thickness);
        else item.place(offset, position, thickness, length);
        position += length + this.spacing;
      });
      offset += thickness + this.spacing;
    }
  }

  #lines(items: readonly Item[], room: number): Line[] {
    const lines: Line[] = [];
    let used = 0;
    for (const item of items) {
      const [minimum, natural] = item.measure(this.#horizontal, -1);
      const length = Math.max(minimum, Math.min(natural, room));
      let line = lines.at(-1);
      if (!line || used + length > room) {
        lines.push((line = { items: [], lengths: [] }));
        used = 0;
      }
      line.items.push(item);
      line.lengths.push(length);
      used += length + this.spacing;
    }
    return room === Infinity ? lines : lines.map((line) => this.#fill(line, room));
  }

  #fill({ items, lengths }: Line, room: number): Line {
    const weights = items.map((item) => (this.expand || item.expands(this.#horizontal) ? 1 : 0));
    const extra = share(Math.max(0, room - this.#span(lengths)), weights);
    return { items, lengths: lengths.map((length, index) => length + (extra[index] as number)) };
  }

  #thickness({ items, lengths }: Line): number {
    return largest(items.map((item, index) => item.measure(!this.#horizontal, lengths[index] as number)[1]));
  }

  #span(lengths: readonly number[]): number {
    return sum(lengths) + this.spacing * Math.max(0, lengths.length - 1);
  }
}
