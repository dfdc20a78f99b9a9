// A list that follows another. It is a node of the graph, so it is worked out when it is read or watched, no listener
// sees it half done, and its source does not keep it alive.
import { reportHandlerError } from "../../runtime/errors/reporting.js";
import type { Cell } from "../cell.js";
import { derive, read } from "../graph.js";
import { destroy } from "../links.js";
import { addListener, batch, commit, removeListener } from "../scheduler.js";
import { Dependencies } from "../tracking.js";
import { isRefresh, merge, span, type Change, type Range } from "./changes.js";
import { smallestRanges } from "./diff.js";
import { tell } from "./source-list.js";
import { ListState, type ListChangeListener } from "./state.js";

/** How a derived list comes from its source. It is given the values of the other sources. */
export interface Derivation<In, Out> {
  /** Whether the list follows the wrappers that the app's function reads. */
  readonly followsReads: boolean;
  /** Works all of `list` out again. `fail` takes what the app's function throws. */
  rebuild(list: ListState<Out>, items: readonly In[], values: unknown[], fail: Fail): void;
  /** Follows changes of the source, or returns false to have the list rebuilt. */
  follow(list: ListState<Out>, changes: readonly Change<In>[], values: unknown[], fail: Fail): boolean;
}

export type Fail = (error: unknown) => void;

export class DerivedList<In, Out> extends ListState<Out> {
  readonly revision: Cell;
  readonly length: Cell;
  readonly #source: ListState<In>;
  readonly #derivation: Derivation<In, Out>;
  readonly #reads = new Dependencies();
  readonly #listeners = new Map<number, () => void>();
  readonly #viewUpdates = new Set<() => void>();
  #sourceChanges: (() => Change<In>[]) | undefined;
  #inputs: unknown[] | undefined;

  /** An error from the first run of the app's function goes to the caller. */
  constructor(source: ListState<In>, others: readonly Cell[], derivation: Derivation<In, Out>) {
    super([]);
    this.#source = source;
    this.#derivation = derivation;
    source.current();
    this.#sourceChanges = source.reader();
    this.revision = derive([source.revision, this.#reads.cell, ...others], (_revision, ...inputs: unknown[]) => {
      const isFirst = this.#inputs === undefined;
      const errors = this.#update(inputs);
      if (errors.length > 0 && isFirst) throw errors[0];
      errors.forEach(reportHandlerError);
      return this.changeCount;
    });
    this.length = derive([this.revision], () => this.items.length);
    source.addFollower(this.revision);
  }

  frozen(work: () => void): void {
    this.#source.frozen(work);
  }

  addListener(id: number, listener: ListChangeListener): void {
    const watch = this.#watch((changes) => {
      for (const range of this.#smallest(changes)) if (this.#listeners.has(id)) tell(listener, range);
    });
    this.#listeners.set(id, watch.stop);
  }

  removeListener(id: number): boolean {
    this.#listeners.get(id)?.();
    return this.#listeners.delete(id);
  }

  addView(view: ListChangeListener): () => void {
    const { update, stop } = this.#watch((changes) => tell(view, span(changes, this.items.length)));
    this.#viewUpdates.add(update);
    return () => {
      this.#viewUpdates.delete(update);
      stop();
    };
  }

  override updateViews(): void {
    for (const update of this.#viewUpdates) update();
  }

  deinit(): void {
    for (const id of this.#listeners.keys()) this.removeListener(id);
    destroy(this.length);
    this.#sourceChanges = undefined;
    batch(() => {
      this.edit(0, Infinity, []);
      commit(this.revision, this.changeCount);
      this.updateViews();
    });
    destroy(this.revision);
    destroy(this.#reads.cell);
  }

  /** Returns the first error, if there was one: a function that fails mostly does so for every item. */
  #update(inputs: unknown[]): unknown[] {
    if (!this.#sourceChanges) return [];
    const changes = this.#sourceChanges();
    const errors: unknown[] = [];
    const fail: Fail = (error) => void (errors.length === 0 && errors.push(error));
    const [derivation, { items }, values] = [this.#derivation, this.#source, inputs.slice(1)];
    const previous = this.#inputs;
    this.#inputs = inputs;
    const removed = changes.reduce((sum, change) => sum + change.removed.length, 0);
    const isStale = this.#reads.prune(removed, items.length);
    const isSame = !isStale && previous?.every((input, index) => Object.is(input, inputs[index]));
    const work = (): void => {
      if (!isSame || !derivation.follow(this, changes, values, fail)) derivation.rebuild(this, items, values, fail);
    };
    this.frozen(() => (derivation.followsReads ? this.#reads.track(work) : Dependencies.ignore(work)));
    return errors;
  }

  #watch(changed: (changes: Change<Out>[]) => void): { update(): void; stop(): void } {
    read(this.revision);
    const reader = this.reader();
    const update = (): void => {
      read(this.revision);
      const changes = reader();
      if (changes.length > 0) changed(changes);
    };
    const id = addListener(this.revision, update);
    return { update, stop: () => void removeListener(this.revision, id) };
  }

  /** From first to last, so that a listener finds the added items where it is told, though all has happened. */
  #smallest(changes: readonly Change<Out>[]): Range[] {
    let end = -1;
    const isInOrder = changes.every(({ position, added }) => position > end && (end = position + added.length) >= 0);
    return (isInOrder ? changes : [merge(changes, this.items)]).flatMap((change): Range[] =>
      isRefresh(change) ? [[change.position, 1, 1]] : smallestRanges(change),
    );
  }
}
