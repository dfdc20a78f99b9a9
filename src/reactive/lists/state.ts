// The items behind a ListWrapper, and the trail of their changes.
import type { Cell } from "../cell.js";
import { read } from "../graph.js";
import { commonEnds, merge, spliceAll, type Change } from "./changes.js";

/** Told that, at `position`, `removed` items have given way to `added` new ones. */
export type ListChangeListener = (position: number, removed: number, added: number) => unknown;

/** A list holds only the empty last step of its trail, so a change is freed when all readers have passed it. */
interface Step<T> {
  change?: Change<T>;
  next?: Step<T>;
}

/** More changes than this are quicker to follow as one. */
const MAX_SERIES = 64;
/** How many changed items a derived list that nobody reads may fall behind, beyond the length of its source. */
const MAX_BACKLOG = 4096;

/** The state of each `ListWrapper`. */
export const listStates: WeakMap<object, ListState<unknown>> = new WeakMap();

let forgetter: FinalizationRegistry<() => void> | undefined;

export abstract class ListState<T> {
  items: T[];
  /** The number of changes so far. In the graph it stands for the items. */
  abstract readonly revision: Cell;
  abstract readonly length: Cell;
  dead = false;
  protected changeCount = 0;
  #last: Step<T> = {};
  #followers: Set<WeakRef<Cell>> | undefined;
  #backlog = 0;

  constructor(items: T[]) {
    this.items = items;
  }

  abstract addListener(id: number, listener: ListChangeListener): void;
  abstract removeListener(id: number): boolean;
  abstract deinit(): void;

  /** Runs `work`, during which the list that all this comes from refuses changes. */
  abstract frozen(work: () => void): void;

  /** A view finds the items just as the change that it hears of left them. Returns a function that removes it. */
  abstract addView(view: ListChangeListener): () => void;

  /** Tells the views now of the changes that they would hear of at the end of the batch. */
  updateViews(): void {}

  /** The items, brought up to date. */
  current(): T[] {
    read(this.revision);
    return this.items;
  }

  /** A function that gives the changes since its last call. The list must be up to date. */
  reader(): () => Change<T>[] {
    let step = this.#last;
    return () => {
      const changes: Change<T>[] = [];
      for (; step.next; step = step.next) changes.push(step.change as Change<T>);
      return changes.length > MAX_SERIES ? [merge(changes, this.items)] : changes;
    };
  }

  /** Has a derived list catch up now and then, so that the trail does not grow while nobody reads it. */
  addFollower(revision: Cell): void {
    const follower = new WeakRef(revision);
    (this.#followers ??= new Set()).add(follower);
    (forgetter ??= new FinalizationRegistry((forget) => forget())).register(
      revision,
      forgetting(this.#followers, follower),
    );
  }

  /** Changes the items. `added` is kept, and must not change afterwards. Returns the removed ones. */
  edit(position: number, count: number, added: readonly T[]): T[] {
    let removed = this.items;
    if (position === 0 && count >= removed.length && added.length > 1) this.items = added.slice();
    else removed = spliceAll(this.items, position, count, added);
    if (removed.length === 0 && added.length === 0) return removed;
    this.changeCount++;
    this.#last.change = { position, removed, added };
    this.#last = this.#last.next = {};
    if (this.#followers?.size) this.#fallBehind(removed.length + added.length);
    return removed;
  }

  /** Like `edit`, but leaves out the items at both ends that stay. */
  editBetweenEnds(position: number, count: number, added: readonly T[]): void {
    const whole = count === this.items.length;
    const [head, tail] = commonEnds(whole ? this.items : this.items.slice(position, position + count), added);
    this.edit(position + head, count - head - tail, head + tail > 0 ? added.slice(head, added.length - tail) : added);
  }

  #fallBehind(count: number): void {
    this.#backlog += count;
    if (this.#backlog < MAX_BACKLOG + this.items.length) return;
    this.#backlog = -Infinity;
    queueMicrotask(() => {
      this.#backlog = 0;
      for (const follower of this.#followers ?? []) {
        const revision = follower.deref();
        if (revision) read(revision);
      }
    });
  }
}

/** A function of its own, so that the registry holds the set and not the list. */
function forgetting<T>(set: Set<T>, member: T): () => void {
  return () => void set.delete(member);
}
