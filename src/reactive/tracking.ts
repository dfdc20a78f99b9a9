import type { Cell } from "./cell.js";
import { addListener, removeListener } from "./scheduler.js";

let reads: Set<Cell> | undefined;

export function noteRead(cell: Cell): void {
  reads?.add(cell);
}

/**
 * Runs `fn`, which must not throw, and afterwards calls `changed` whenever a wrapper that it read changes.
 * @returns A function that stops that.
 */
export function watchReads(fn: () => void, changed: () => void): () => void {
  const outer = reads;
  const cells = (reads = new Set<Cell>());
  try {
    fn();
  } finally {
    reads = outer;
  }
  const listeners = [...cells].filter((cell) => !cell.dead).map((cell) => [cell, addListener(cell, changed)] as const);
  return () => listeners.forEach(([cell, id]) => removeListener(cell, id));
}
