import { reportHandlerError } from "../../runtime/errors/reporting.js";
import { Cell } from "../cell.js";
import { write } from "../graph.js";
import { destroy } from "../links.js";
import { MAX_ROUNDS, batch, watchResult } from "../scheduler.js";
import type { Range } from "./changes.js";
import { ListState, type ListChangeListener } from "./state.js";

interface News {
  readonly range: Range;
  /** Listeners added after the change already know of it. */
  readonly lastId: number;
  /** How many listeners' changes led to this one. */
  readonly round: number;
}

/** More changes than this in answer to one outside change mean that listeners multiply them. */
const MAX_QUEUED_CHANGES = 2_000_000;

/** A list that the app changes. Its listeners hear of each change at once. */
export class SourceList<T> extends ListState<T> {
  readonly revision: Cell = new Cell(0, true);
  readonly length: Cell = new Cell(this.items.length, true);
  readonly #listeners = new Map<number, ListChangeListener>();
  readonly #views = new Set<ListChangeListener>();
  readonly #news: News[] = [];
  #lastId = 0;
  #round = 0;
  #frozen = 0;

  addListener(id: number, listener: ListChangeListener): void {
    this.#listeners.set((this.#lastId = id), listener);
  }

  removeListener(id: number): boolean {
    return this.#listeners.delete(id);
  }

  addView(view: ListChangeListener): () => void {
    this.#views.add(view);
    return () => void this.#views.delete(view);
  }

  frozen(work: () => void): void {
    this.#frozen++;
    try {
      work();
    } finally {
      this.#frozen--;
    }
  }

  replace(position: number, count: number, items: readonly T[]): T[] {
    if (this.#frozen > 0) {
      throw new Error("ListWrapper: the function of a filter, sorted or map must not change the list that it follows");
    }
    const removed = this.edit(position, count, items);
    if (removed.length === 0 && items.length === 0) return removed;
    const range: Range = [position, removed.length, items.length];
    const outermost = this.#news.push({ range, lastId: this.#lastId, round: this.#round }) === 1;
    batch(() => {
      write(this.length, this.items.length);
      write(this.revision, this.changeCount);
      if (this.#views.size > 0) for (const view of [...this.#views]) if (this.#views.has(view)) tell(view, range);
      if (outermost) this.#announce();
    });
    return removed;
  }

  deinit(): void {
    this.#listeners.clear();
    destroy(this.length);
    this.replace(0, Infinity, []);
    destroy(this.revision);
    this.#views.clear();
  }

  /** Every listener hears of the changes in the order in which they happened, even when a listener makes one. */
  #announce(): void {
    try {
      for (const { range, lastId, round } of this.#news) {
        if (round >= MAX_ROUNDS || this.#news.length > MAX_QUEUED_CHANGES) {
          throw new Error(
            "ListWrapper: listeners change the list in a cycle that does not settle. " +
              "Change the list from a listener only when it has to change",
          );
        }
        this.#round = round + 1;
        for (const [id, listener] of this.#listeners) if (id <= lastId) tell(listener, range);
      }
    } finally {
      this.#news.length = 0;
      this.#round = 0;
    }
  }
}

export function tell(listener: ListChangeListener, range: Range): void {
  try {
    watchResult(listener(...range));
  } catch (error) {
    reportHandlerError(error);
  }
}
