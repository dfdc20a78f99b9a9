// Makes and breaks bindings and dependencies. Callers wrap these in a batch.
import { Cell, Wire, type Formula, type GraphNode } from "./cell.js";
import { link, read, release, unlink, unlinkSources, wake, write } from "./graph.js";

/** The cell and all that are bound to it both ways, directly or not. */
export function boundGroup(cell: Cell): Set<Cell> {
  const group = new Set([cell]);
  for (const member of group) for (const wire of member.wires?.values() ?? []) if (wire.twoWay) group.add(wire.to);
  return group;
}

/** Ends the animation and the `dependOn` that drive this cell, on whichever bound wrapper they were started. */
export function endDrivers(cell: Cell): void {
  if (cell.wires) {
    for (const member of boundGroup(cell)) endOwnDrivers(member);
  } else endOwnDrivers(cell);
}

function endOwnDrivers(cell: Cell): void {
  cell.animation?.cancel();
  if (!cell.formula || cell.passBack) return;
  read(cell);
  cell.formula = undefined;
  unlinkSources(cell);
}

export function dependOn(cell: Cell, sources: readonly Cell[], compute: Formula["compute"]): void {
  try {
    // Only awake cells have the links that the search follows.
    sources.forEach(wake);
    if (sources.some((source) => source === cell || reaches(cell, source, false))) throw cycleError("dependOn");
    const inputs = sources.map(read);
    const value = compute(...inputs);
    // The old formula may share sources with the new one: ending it puts them to sleep.
    endDrivers(cell);
    write(cell, value);
    cell.formula = { sources: [...sources], compute, inputs, arity: sources.length };
    for (const source of sources) {
      wake(source);
      link(source, cell);
    }
  } finally {
    sources.forEach(release);
  }
}

export function bindOneWay(sender: Cell, receiver: Cell, method: string): void {
  if (sender === receiver) return;
  wake(sender);
  if (reaches(receiver, sender, true)) {
    release(sender);
    throw cycleError(method);
  }
  receiver.animation?.cancel();
  write(receiver, sender.value);
  connect(sender, receiver);
}

export function bind(taker: Cell, giver: Cell): void {
  if (taker === giver) return;
  // A converted cell may be asleep, and only awake ones have the links that the search follows.
  wake(taker);
  wake(giver);
  if (reaches(taker, giver, true) || reaches(giver, taker, true)) throw cycleError("bind");
  const group = boundGroup(taker);
  if (!group.has(giver)) {
    // Bound wrappers have one driver between them, and the giver's wins.
    for (const member of group) member.animation?.cancel();
    if ([...group].some(isDriven) && [...boundGroup(giver)].some(isDriven)) endDrivers(taker);
  }
  write(taker, read(giver));
  connect(taker, giver).twoWay = true;
  connect(giver, taker).twoWay = true;
}

export function unbind(one: Cell, other: Cell): void {
  disconnect(one.wires?.get(other));
  disconnect(other.wires?.get(one));
}

/** Takes a cell out of the graph. Its dependants keep its last value as their input. */
export function destroy(cell: Cell): void {
  if (cell.dead) return;
  read(cell);
  cell.dead = true;
  cell.listeners?.clear();
  cell.listeners = cell.passBack = undefined;
  endOwnDrivers(cell);
  cell.asleep = false;
  for (const wire of cell.wires?.values() ?? []) disconnect(wire);
  while (cell.deps) disconnect(cell.deps.dep as Wire);
  while (cell.subs) unlink(cell.subs);
  const { cleanups } = cell;
  cell.cleanups = undefined;
  for (const cleanup of cleanups ?? []) cleanup();
}

/** Runs `cleanup` when the cell is deinited. Returns a function that takes it back. */
export function onDestroy(cell: Cell, cleanup: () => void): () => void {
  (cell.cleanups ??= new Set()).add(cleanup);
  return () => void cell.cleanups?.delete(cleanup);
}

function isDriven(cell: Cell): boolean {
  return (cell.formula !== undefined && !cell.passBack) || cell.animation !== undefined;
}

function connect(from: Cell, to: Cell): Wire {
  let wire = from.wires?.get(to);
  if (wire) return wire;
  // A link may only be made from a current node: marking stops at nodes that are marked already.
  wake(from);
  wake(to);
  wire = new Wire(from, to);
  (from.wires ??= new Map()).set(to, wire);
  link(from, wire);
  link(wire, to);
  return wire;
}

function disconnect(wire: Wire | undefined): void {
  if (!wire) return;
  const { from, to } = wire;
  // A change that is under way still arrives.
  read(from);
  from.wires?.delete(to);
  if (from.wires?.size === 0) from.wires = undefined;
  unlink(wire.subs);
  unlink(wire.deps);
  release(to);
}

/** Whether a change of `start` can arrive at `goal`; with `throughFormula`, only by way of a computed value. */
function reaches(start: Cell, goal: Cell, throughFormula: boolean): boolean {
  if (!start.subs || !goal.deps) return false;
  const copied = new Set<GraphNode>(throughFormula ? [start] : []);
  const computed = new Set<GraphNode>(throughFormula ? [] : [start]);
  for (const node of copied) {
    for (let edge = node.subs; edge; edge = edge.nextSub) {
      (node instanceof Cell && edge.sub instanceof Cell ? computed : copied).add(edge.sub as GraphNode);
    }
  }
  for (const node of computed) {
    if (node === goal) return true;
    for (let edge = node.subs; edge; edge = edge.nextSub) computed.add(edge.sub as GraphNode);
  }
  return false;
}

function cycleError(method: string): Error {
  return new Error(
    `DataWrapper.${method}: this would make a cycle, in which a value is computed from itself. ` +
      "To convert both ways, give each wrapper a change listener that sets the other",
  );
}
