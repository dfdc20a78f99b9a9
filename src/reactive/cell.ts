import type { Link, ReactiveFlags } from "alien-signals/system";

// The library's flags are a const enum, which cannot be imported. Their types check the numbers.
const MUTABLE: ReactiveFlags.Mutable = 1;
const WATCHING: ReactiveFlags.Watching = 2;
/** The flags of a node whose value is current. */
export const FRESH: ReactiveFlags = MUTABLE | WATCHING;
/** Set on every node downstream of a change, until the node is refreshed. */
export const PENDING: ReactiveFlags.Pending = 32;

/** A function of the app's, whose types the public API has checked. Declared as a method, so that any function is one. */
export type Untyped<Result = unknown> = { method(...values: unknown[]): Result }["method"];

export interface Listener {
  readonly call: Untyped;
  readonly userdata: unknown;
  /** The last value that this listener knows of. */
  seen: unknown;
}

export interface Formula {
  readonly sources: Cell[];
  readonly compute: Untyped;
  /** The sources' values when it last ran. */
  readonly inputs: unknown[];
  /** How many of them the function takes: all or none. */
  readonly arity: number;
}

/** A node of the signals library's graph. */
export class GraphNode {
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;
  flags: ReactiveFlags = FRESH;
  /** True while a refresh is inside this node, so that it goes round a ring of bindings only once. */
  visiting = false;
}

/** The state behind one `DataWrapper`. */
export class Cell extends GraphNode {
  value: unknown;
  derived: boolean;
  /** Of a converted cell: takes a value that it was given to its source. Its formula never ends. */
  passBack: ((value: unknown) => void) | undefined = undefined;
  /** Above 0 for a cell that decides which components exist. Such cells are seen to first, the lowest first. */
  precedence = 0;
  formula: Formula | undefined = undefined;
  /** Outgoing bindings, by receiver. */
  wires: Map<Cell, Wire> | undefined = undefined;
  listeners: Map<number, Listener> | undefined = undefined;
  animation: { cancel(): void } | undefined = undefined;
  cleanups: Set<() => void> | undefined = undefined;
  /** A derived cell that nothing observes is not linked to its sources, so they do not keep it alive. */
  asleep = false;
  /** For a sleeping cell, the graph's version at which its value was last known to be current. */
  checkedAt = -1;
  queued = false;
  /** How often its listeners have run in the flush numbered `flush`. */
  rounds = 0;
  flush = 0;
  dead = false;

  constructor(value: unknown, derived: boolean) {
    super();
    this.value = value;
    this.derived = derived;
  }
}

/** One direction of a binding. In the graph it makes the receiver wait for the sender. */
export class Wire extends GraphNode {
  readonly from: Cell;
  readonly to: Cell;
  twoWay = false;

  constructor(from: Cell, to: Cell) {
    super();
    this.from = from;
    this.to = to;
  }
}
