import type { ReadonlyDataWrapper, ReadonlyListWrapper } from "../../reactive/index.js";
import { Leftovers, commonEnds, describeValue, isWrapper, span, spliceAll } from "../../reactive/internal.js";
import { stateOfList, wrapperOfCell, type Change } from "../../reactive/internal.js";
import { requireArray, requireType } from "../bridge/checks.js";
import type { AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { Fragment } from "./fragment.js";

interface Entry<T> {
  readonly item: T;
  child?: Component | undefined;
  /** Whether the item has come since the children were last brought up to date. */
  isNew: boolean;
}

/** A list's changes, from nothing on, and a wrapper that changes when there are new ones. */
interface Feed<T> {
  readonly wrapper: ReadonlyDataWrapper<unknown>;
  changes(): readonly Change<T>[];
}

class Each<T> extends Fragment {
  readonly #entries: Entry<T>[] = [];
  readonly #render: (item: T) => AnyChild;
  #feed: Feed<T> | undefined;

  constructor(feed: Feed<T>, render: (item: T) => AnyChild) {
    super();
    this.#feed = feed;
    this.#render = render;
    this.follow(feed.wrapper, itself);
  }

  protected update(): void {
    const changes = this.#feed?.changes();
    if (changes?.length) this.#apply(changes);
  }

  protected override teardown(): void {
    this.#feed = undefined;
    this.#entries.length = 0;
    super.teardown();
  }

  #apply(changes: readonly Change<T>[]): void {
    const entries = this.#entries;
    const gone = new Leftovers<T, Entry<T>>();
    for (const { position, removed, added } of changes) {
      const [head, tail] = commonEnds(removed, added);
      const fresh = added.slice(head, added.length - tail).map((item) => ({ item, isNew: true }));
      const old = spliceAll(entries, position + head, removed.length - head - tail, fresh);
      for (const entry of old) if (!entry.isNew) gone.add(entry.item, entry);
    }
    const [start, , count] = span(changes, entries.length);
    const changed = entries.slice(start, start + count);
    // An item that has only moved keeps its child.
    const unbuilt = new Set<Entry<T>>();
    for (const entry of changed) {
      if (entry.isNew) entry.child = gone.take(entry.item, () => (unbuilt.add(entry), entry)).child;
    }
    for (const { child } of gone.rest().reverse()) this.discard(child);

    const successors: (Component | undefined)[] = [];
    let next = this.#firstChildFrom(start + count);
    for (const entry of changed.reverse()) {
      if (unbuilt.has(entry)) successors.push(next);
      else if (this.holds(entry.child)) {
        if (entry.isNew) this.move(entry.child, next);
        next = entry.child;
      }
      entry.isNew = false;
    }
    for (const entry of unbuilt) {
      if (!this.isDeinited) entry.child = this.build("each", () => this.#render(entry.item), successors.pop());
    }
  }

  #firstChildFrom(index: number): Component | undefined {
    for (let entry = this.#entries[index]; entry; entry = this.#entries[++index]) {
      if (this.holds(entry.child)) return entry.child;
    }
    return undefined;
  }
}

/** One child for each item. A removed item's is deinited, and the others stay as they are. */
export function each<T>(
  list: ReadonlyListWrapper<T> | ReadonlyDataWrapper<readonly T[]>,
  render: (item: T) => AnyChild,
): Component {
  requireType("each: the second argument", render, "function");
  return new Each(isWrapper(list) ? feedOfArray(list) : feedOfList(list), render);
}

function feedOfList<T>(list: ReadonlyListWrapper<T>): Feed<T> {
  const state = stateOfList(list);
  if (!state) throw new TypeError(`each: the list must be a ListWrapper, got ${describeValue(list)}`);
  if (state.dead) throw new Error("each: the list was used after deinit()");
  let read: (() => Change<T>[]) | undefined;
  return {
    wrapper: wrapperOfCell(state.revision),
    changes() {
      const items = state.current();
      if (read) return read();
      read = state.reader();
      return [{ position: 0, removed: [], added: items.slice() }];
    },
  };
}

function feedOfArray<T>(wrapper: ReadonlyDataWrapper<readonly T[]>): Feed<T> {
  let last: readonly T[] | undefined;
  let removed: readonly T[] = [];
  return {
    wrapper,
    changes() {
      const items = wrapper.get();
      if (items === last) return [];
      requireArray("each: the wrapper's value", items);
      const change = { position: 0, removed, added: [...items] };
      [last, removed] = [items, change.added];
      return [change];
    },
  };
}

function itself(value: unknown): unknown {
  return value;
}
