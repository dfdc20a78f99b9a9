import type Gtk from "girder-gtk/gi/Gtk";
import { DataWrapper, batch, type ReadonlyDataWrapper } from "../../reactive/index.js";
import { combine, subscribe } from "../bridge/signals.js";
import { resizes, sizeOf } from "../input/resize.js";
import { newPanel, updateLayout, type Extent, type Item, type Layout } from "../layout/panel.js";

/** Gives its child all its room, and asks for no more than `limit` of width, whatever the child needs. */
class YieldingLayout implements Layout {
  limit = Infinity;

  measure([item]: readonly Item[], horizontal: boolean, across: number): Extent {
    if (!item) return [0, 0];
    const [least, natural] = item.measure(true, -1);
    return horizontal
      ? [Math.min(least, this.limit), natural]
      : item.measure(false, across < 0 ? -1 : Math.max(least, across));
  }

  arrange([item]: readonly Item[], width: number, height: number): void {
    if (!item) return;
    const wide = Math.max(width, item.measure(true, -1)[0]);
    item.place(0, 0, wide, Math.max(height, item.measure(false, wide)[0]));
  }
}

/** What a window may shrink to while a narrower layout is still to come. */
const LEAST_WIDTH = 100;
/** A window is wider than its parts by its borders, which come to no more than this. */
const BORDERS = 24;

/** Follows a window's width, and lets it become too narrow for its layout while the app has a narrower one. */
export class Breakpoints {
  readonly stop: () => void;
  readonly #width: DataWrapper<number>;
  readonly #panels: Gtk.Widget[] = [];
  #narrowest = Infinity;

  constructor(window: Gtk.Window) {
    const current = (): number => (window.getMapped() && sizeOf(window).width) || window.defaultWidth || Infinity;
    this.#width = DataWrapper.of(Math.max(current(), 0) || Infinity);
    // After the layout and not during it, when no widget may come or go. GTK lays out again before it draws.
    this.stop = combine(
      resizes(window, ({ width }) => this.#setWidth(width)),
      subscribe(window, "notify::default-width", () => window.getMapped() || this.#setWidth(current())),
      () => this.#width.deinit(),
    );
  }

  add(maxWidth: number): ReadonlyDataWrapper<boolean> {
    this.#narrowest = Math.min(this.#narrowest, maxWidth);
    this.#limit();
    return this.#width.map(isUpTo(maxWidth));
  }

  /** A widget to put around a part of the window, so that the part does not hold the window wide. */
  newPanel(): Gtk.Widget {
    const panel = newPanel(new YieldingLayout());
    this.#panels.push(panel);
    this.#limit();
    return panel;
  }

  #setWidth(width: number): void {
    if (width <= 0) return;
    const wasNarrowest = this.#width.get() <= this.#narrowest;
    batch(() => {
      this.#width.set(width);
      if (wasNarrowest !== width <= this.#narrowest) this.#limit();
    });
  }

  /** The narrowest layout has its own minimum, but one past its breakpoint would switch back and forth for ever. */
  #limit(): void {
    const most = Math.max(0, this.#narrowest - BORDERS);
    const limit = this.#width.get() <= this.#narrowest ? most : Math.min(LEAST_WIDTH, most);
    for (const panel of this.#panels) updateLayout<YieldingLayout>(panel, { limit: Math.floor(limit) });
  }
}

function isUpTo(most: number): (width: number) => boolean {
  return (width) => width <= most;
}
