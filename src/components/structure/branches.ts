import type { ReadonlyDataWrapper } from "../../reactive/index.js";
import { describeValue, isWrapper } from "../../reactive/internal.js";
import { quoteAll, requireOptions, requireType } from "../bridge/checks.js";
import type { AnyChild } from "../core/adoption.js";
import type { Component } from "../core/component.js";
import { Fragment } from "./fragment.js";

type Falsy = false | 0 | 0n | "" | null | undefined;

/** Shows one of several branches. */
class Branches<T> extends Fragment {
  readonly #place: string;
  readonly #choose: (key: unknown) => (() => AnyChild) | undefined;
  #child: Component | undefined;

  constructor(
    place: string,
    source: ReadonlyDataWrapper<T>,
    keyOf: (value: T) => unknown,
    choose: (key: unknown) => (() => AnyChild) | undefined,
  ) {
    if (!isWrapper(source)) {
      throw new TypeError(`${place}: the first argument must be a DataWrapper, got ${describeValue(source)}`);
    }
    source.get();
    super();
    this.#place = place;
    this.#choose = choose;
    this.follow(source, keyOf);
  }

  protected update(key: unknown): void {
    this.discard(this.#child);
    this.#child = undefined;
    const branch = this.#choose(key);
    const child = (this.#child = branch && this.build(this.#place, branch));
    // Where the branch stands alone, it fills its room.
    this.gtk.homogeneous = child instanceof Fragment ? child.gtk.homogeneous : true;
  }
}

/**
 * Shows what `then` makes while the wrapper's value is truthy, and else what `otherwise` makes. A branch is deinited
 * on leaving. If `then` takes the value, it is also built anew for each new one.
 */
export function when<T>(
  condition: ReadonlyDataWrapper<T>,
  then: (value: Exclude<T, Falsy>) => AnyChild,
  otherwise?: () => AnyChild,
): Component {
  requireType("when: the branch", then, "function");
  if (otherwise !== undefined) requireType("when: the other branch", otherwise, "function");
  return new Branches("when", condition, then.length > 0 ? valueOrFalse : Boolean, (key) =>
    key ? () => then((then.length > 0 ? key : condition.get()) as Exclude<T, Falsy>) : otherwise,
  );
}

/** Shows what the case for the wrapper's value makes. It is deinited on leaving. */
export function match<Key extends string | number | boolean>(
  value: ReadonlyDataWrapper<Key>,
  cases: { readonly [Name in `${NoInfer<Key>}`]: () => AnyChild },
): Component {
  requireOptions("match", cases);
  const known = new Map(Object.entries<() => AnyChild>(cases));
  for (const [name, branch] of known) requireType(`match: the case "${name}"`, branch, "function");
  return new Branches("match", value, itself, (key) => {
    const branch = typeof key === "object" && key !== null ? undefined : known.get(String(key));
    if (branch) return branch;
    throw new RangeError(`match has no case ${describeValue(key)}. Its cases are ${quoteAll([...known.keys()])}`);
  });
}

// The wrapper holds these, so they close over nothing.
function valueOrFalse(value: unknown): unknown {
  return value || false;
}

function itself(value: unknown): unknown {
  return value;
}
