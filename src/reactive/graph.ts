// Keeps values consistent. alien-signals links the nodes and marks what a change reaches; a marked node is refreshed
// after all of its inputs. Nothing here recurses, so a chain can be as long as memory allows.
import { createReactiveSystem, type Link } from "alien-signals/system";
import { reportHandlerError } from "../runtime/errors/reporting.js";
import { Cell, FRESH, PENDING, type Formula, type GraphNode } from "./cell.js";

/** Cells that may have changed and whose listeners have not yet been told. `length` is kept apart to reuse the array. */
export const queue: { readonly cells: (Cell | undefined)[]; length: number } = { cells: [], length: 0 };

/** Cells with a precedence, which are not in `queue`. */
export const urgent: Cell[] = [];

let version = 0;
let isMuted = false;
const unobserved: Cell[] = [];

const system = createReactiveSystem({
  // Only the library's own `checkDirty` calls this. `refresh` stands in for it, as bindings may form rings.
  update: () => false,
  notify(node) {
    if (node instanceof Cell) enqueue(node);
  },
  unwatched(node) {
    if (node instanceof Cell) unobserved.push(node);
  },
});

function enqueue(cell: Cell): void {
  if (cell.queued) return;
  cell.queued = true;
  if (cell.precedence > 0) urgent.push(cell);
  else queue.cells[queue.length++] = cell;
}

/** Runs `work` and reports no formula's error: what is being taken down may rest on values that no longer hold. */
export function dismantle(work: () => void): void {
  const before = isMuted;
  isMuted = true;
  try {
    work();
  } finally {
    isMuted = before;
  }
}

/** Makes `dependant` follow `input`. The input must be awake and current. */
export function link(input: GraphNode, dependant: GraphNode): void {
  system.link(input, dependant, 0);
}

export function unlink(edge: Link | undefined): void {
  if (edge) system.unlink(edge);
  sleepUnobserved();
}

/** Removes the links from a cell's sources, and leaves those from its bindings. */
export function unlinkSources(cell: Cell): void {
  dropSourceLinks(cell);
  sleepUnobserved();
}

function dropSourceLinks(cell: Cell): void {
  for (let edge = cell.deps; edge;) edge = edge.dep instanceof Cell ? system.unlink(edge) : edge.nextDep;
}

/** Lets a derived cell go to sleep if nothing observes it. */
export function release(cell: Cell): void {
  unobserved.push(cell);
  sleepUnobserved();
}

function sleepUnobserved(): void {
  for (let cell = unobserved.pop(); cell; cell = unobserved.pop()) {
    if (!cell.formula || cell.asleep || cell.subs || cell.listeners?.size) continue;
    if (!cell.derived && (!cell.passBack || isReceiver(cell))) continue;
    cell.asleep = true;
    cell.checkedAt = cell.flags & PENDING ? -1 : version;
    cell.flags = FRESH;
    dropSourceLinks(cell);
  }
}

function isReceiver(cell: Cell): boolean {
  for (let edge = cell.deps; edge; edge = edge.nextDep) if (!(edge.dep instanceof Cell)) return true;
  return false;
}

/** Makes a derived cell follow more sources, from their present values on. Its function does not get those. */
export function addSources(cell: Cell, added: readonly Cell[]): void {
  const { sources, inputs } = cell.formula as Formula;
  for (const source of added) {
    inputs.push(read(source));
    sources.push(source);
    if (cell.asleep) continue;
    wake(source);
    link(source, cell);
  }
}

export function dropSources(cell: Cell): void {
  if (cell.formula) cell.formula.sources.length = cell.formula.inputs.length = 0;
  unlinkSources(cell);
}

/** Links a cell, and all that it needs, to their sources, and brings it up to date. */
export function wake(target: Cell): void {
  if (target.asleep) {
    target.asleep = false;
    const waking = [target];
    for (let cell = waking.pop(); cell; cell = waking.pop()) {
      if (cell.checkedAt !== version) cell.flags |= PENDING;
      for (const source of cell.formula?.sources ?? []) {
        if (source.dead) continue;
        link(source, cell);
        if (source.asleep) waking.push(source);
        source.asleep = false;
      }
    }
  }
  if (target.flags & PENDING) refresh(target);
}

/** A sleeping derived cell. An error from its function goes to the caller. */
export function derive(sources: readonly Cell[], compute: Formula["compute"]): Cell {
  const inputs = sources.map(read);
  const checkedAt = version;
  const cell = new Cell(compute(...inputs), true);
  cell.formula = { sources: [...sources], compute, inputs, arity: sources.length };
  cell.asleep = true;
  cell.checkedAt = checkedAt;
  return cell;
}

export function read(cell: Cell): unknown {
  if (cell.flags & PENDING) refresh(cell);
  else if (cell.asleep && cell.checkedAt !== version) {
    wake(cell);
    release(cell);
  }
  return cell.value;
}

/** Stores a value and passes it along bindings. Listeners are only queued. */
export function write(cell: Cell, value: unknown): void {
  if (Object.is(read(cell), value)) return;
  version++;
  if (cell.subs) system.propagate(cell.subs, false);
  store(cell, value);
  if (cell.wires) deliver(cell, value);
  cell.passBack?.(value);
}

function store(cell: Cell, value: unknown): void {
  cell.value = value;
  if (cell.listeners) enqueue(cell);
  // Dependants are marked already, unless the value comes from a function that itself sets wrappers.
  for (let edge = cell.subs; edge; edge = edge.nextSub) {
    if (!(edge.sub.flags & PENDING) && edge.sub instanceof Cell) return system.propagate(edge, false);
  }
}

function deliver(origin: Cell, value: unknown): void {
  let senders: Cell[] | undefined;
  let converted: Cell[] | undefined;
  for (let sender: Cell | undefined = origin; sender; sender = senders?.pop()) {
    for (const receiver of sender.wires?.keys() ?? []) {
      if (Object.is(receiver.value, value)) continue;
      receiver.animation?.cancel();
      store(receiver, value);
      if (receiver.wires) (senders ??= []).push(receiver);
      if (receiver.passBack) (converted ??= []).push(receiver);
    }
  }
  if (converted) for (const cell of converted) cell.passBack?.(value);
}

function refresh(target: GraphNode): void {
  if (target.visiting) return;
  let path: Link[] | undefined;
  let node = target;
  let edge = node.deps;
  node.visiting = true;
  for (;;) {
    while (edge && (!(edge.dep.flags & PENDING) || (edge.dep as GraphNode).visiting)) edge = edge.nextDep;
    if (edge) {
      (path ??= []).push(edge);
      node = edge.dep as GraphNode;
      node.visiting = true;
      edge = node.deps;
      continue;
    }
    node.flags = FRESH;
    if (node instanceof Cell && node.formula) recompute(node, node.formula);
    node.visiting = false;
    const back = path?.pop();
    if (!back) return;
    node = back.sub as GraphNode;
    edge = back.nextDep;
  }
}

function recompute(cell: Cell, { sources, inputs, compute, arity }: Formula): void {
  let changed = false;
  for (let index = 0; index < sources.length; index++) {
    const { value } = sources[index] as Cell;
    if (Object.is(value, inputs[index])) continue;
    inputs[index] = value;
    changed = true;
  }
  if (!changed) return;
  let value: unknown;
  try {
    value = arity === 1 ? compute(inputs[0]) : arity === 0 ? compute() : compute(...inputs);
  } catch (error) {
    if (!isMuted) reportHandlerError(error);
    return;
  }
  if (Object.is(value, cell.value)) return;
  store(cell, value);
  if (cell.wires) deliver(cell, value);
}
