// Finds out which wrappers a piece of code reads.
import type { Cell } from "./cell.js";
import { addSources, derive, dropSources } from "./graph.js";
import { addListener, removeListener } from "./scheduler.js";

let reads: Set<Cell> | undefined;

export function noteRead(cell: Cell): void {
  reads?.add(cell);
}

function collect<R>(cells: Set<Cell> | undefined, work: () => R): R {
  const outer = reads;
  reads = cells;
  try {
    return work();
  } finally {
    reads = outer;
  }
}

/**
 * Runs `fn`, which must not throw, and afterwards calls `changed` whenever a wrapper that it read changes.
 * @returns A function that stops that.
 */
export function watchReads(fn: () => void, changed: () => void): () => void {
  const cells = new Set<Cell>();
  collect(cells, fn);
  const listeners = [...cells].filter((cell) => !cell.dead).map((cell) => [cell, addListener(cell, changed)] as const);
  return () => listeners.forEach(([cell, id]) => removeListener(cell, id));
}

/** All the wrappers that were read for the items of a list, as one cell that changes when any of them does. */
export class Dependencies {
  readonly cell: Cell = derive([], counter());
  readonly #known = new Set<Cell>();
  #removed = 0;

  static ignore<R>(work: () => R): R {
    return collect(undefined, work);
  }

  track<R>(work: () => R): R {
    const cells = new Set<Cell>();
    try {
      return collect(cells, work);
    } finally {
      const fresh = [...cells].filter((cell) => !cell.dead && !this.#known.has(cell));
      for (const cell of fresh) this.#known.add(cell);
      if (fresh.length > 0 && !this.cell.dead) addSources(this.cell, fresh);
    }
  }

  /** Counts items that have left. When they outnumber the rest it forgets all, and returns true: track them afresh. */
  prune(removed: number, left: number): boolean {
    if (this.#known.size === 0 || (this.#removed += removed) <= left) return false;
    this.clear();
    return true;
  }

  clear(): void {
    this.#removed = 0;
    this.#known.clear();
    dropSources(this.cell);
  }
}

function counter(): () => number {
  let count = 0;
  return () => count++;
}
