// Decides when listeners run: after the outermost change, one at a time, each with a current value.
import { reportHandlerError } from "../runtime/errors/reporting.js";
import type { Cell, Listener } from "./cell.js";
import { requireFunction } from "./checks.js";
import { queue, read, release, urgent, wake, write } from "./graph.js";

/** How often one wrapper may change in answer to a single outside change. */
export const MAX_ROUNDS = 1000;

let depth = 0;
let flushCount = 0;
let lastListenerId = 0;

/** Runs `fn` and makes all of its sets one change: listeners are called afterwards, once, with the final values. */
export function batch<R>(fn: () => R): R {
  requireFunction("batch", "the argument", fn);
  depth++;
  try {
    return fn();
  } finally {
    depth--;
    flush();
  }
}

/** Changes a cell's value and leaves its animation and `dependOn` alone. */
export function commit(cell: Cell, value: unknown): void {
  write(cell, value);
  flush();
}

export function addListener(cell: Cell, call: Listener["call"], userdata?: unknown): number {
  wake(cell);
  const id = ++lastListenerId;
  (cell.listeners ??= new Map()).set(id, { call, userdata, seen: cell.value });
  return id;
}

export function removeListener(cell: Cell, id: number): boolean {
  if (!cell.listeners?.delete(id)) return false;
  release(cell);
  return true;
}

/** Reports the rejection of an async listener. */
export function watchResult(result: unknown): void {
  if (result instanceof Promise) result.catch(reportHandlerError);
}

function flush(): void {
  if (depth > 0 || (queue.length === 0 && urgent.length === 0)) return;
  const flush = ++flushCount;
  let runaway = false;
  depth++;
  try {
    for (let index = 0; index < queue.length || urgent.length > 0;) {
      let cell: Cell;
      if (urgent.length > 0) cell = mostUrgent();
      else {
        cell = queue.cells[index] as Cell;
        queue.cells[index++] = undefined;
      }
      cell.rounds = cell.flush === flush ? cell.rounds + 1 : 1;
      cell.flush = flush;
      // Past twice the limit it is a derived function that sets its own sources, so it must not even be read.
      if (!cell.asleep && cell.rounds <= 2 * MAX_ROUNDS) read(cell);
      cell.queued = false;
      if (cell.rounds > MAX_ROUNDS) runaway = true;
      else if (cell.listeners) announce(cell, cell.listeners);
    }
  } finally {
    queue.length = 0;
    depth--;
  }
  if (runaway) {
    throw new Error(
      `DataWrapper: listeners set each other in a cycle that does not settle (stopped after ${MAX_ROUNDS} rounds). ` +
        "Use bind or dependOn, or set a value only when it has to change",
    );
  }
}

let sortedCount = 0;

function mostUrgent(): Cell {
  if (urgent.length !== sortedCount) urgent.sort((a, b) => b.precedence - a.precedence);
  sortedCount = urgent.length - 1;
  return urgent.pop() as Cell;
}

function announce(cell: Cell, listeners: Map<number, Listener>): void {
  for (const listener of listeners.values()) {
    // An earlier listener may have changed the value again.
    const value = read(cell);
    if (Object.is(listener.seen, value)) continue;
    listener.seen = value;
    const { call } = listener;
    try {
      const result = call(value, listener.userdata);
      if (result !== undefined) watchResult(result);
    } catch (error) {
      reportHandlerError(error);
    }
  }
}
