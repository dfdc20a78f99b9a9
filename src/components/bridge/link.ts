// The one bridge between a property of a GTK object and a DataWrapper.
import { DataWrapper, batch, type ReadonlyDataWrapper } from "../../reactive/index.js";
import { assign, isDeinited, onDeinit } from "../../reactive/internal.js";
import { reportHandlerError } from "../../runtime/handler-errors.js";
import type { Accessor } from "./accessor.js";

/** One write can take a widget through passing states. Its changes are read when the write is over. */
const changedMeanwhile = new Set<Link>();
let writing = 0;

/** Takes the bindings of a freed host off the wrappers that outlive it. */
const orphans = new FinalizationRegistry<() => void>((unbind) => unbind());

/** Keeps a wrapper and a property equal. The host keeps the link alive; the wrapper does not keep the host alive. */
export class Link<T = unknown> {
  readonly wrapper: DataWrapper<T>;
  readonly #host: object;
  readonly #accessor: Accessor<object, T>;
  /** Links of the same host that are written first when several change at once: a range before its value. */
  readonly #earlier: readonly Link[];
  /** The wrapper's value when it and the host last agreed. */
  #agreed: T;
  #open = true;

  constructor(host: object, accessor: Accessor<never, T>, earlier: readonly Link[] = []) {
    this.#host = host;
    this.#accessor = accessor as Accessor<object, T>;
    this.#earlier = earlier;
    this.#agreed = this.#accessor.get(host);
    this.wrapper = DataWrapper.of(this.#agreed);
    const self = new WeakRef<Link>(this);
    if (accessor.set) this.wrapper.addChangeListener(Link.#wrapperChanged, self);
    this.#stopWatching = this.#accessor.watch?.(host, this.#hostChanged.bind(this));
    onDeinit(this.wrapper, Link.#closer(self));
  }

  readonly #stopWatching: (() => void) | undefined;

  /** Takes the value of `source` and stays equal to it: both ways, or one way if it is derived. */
  bind(source: ReadonlyDataWrapper<T>): void {
    this.wrapper.bind(source);
    // Inside a batch or a listener the change would only be queued, but a new widget must be whole at once.
    this.#push();
    orphans.register(this, unbinder(this.wrapper, source), this);
  }

  // These are static so that what the wrapper holds has no way to `this` but the weak one.
  static #wrapperChanged(_value: unknown, self: WeakRef<Link>): void {
    const link = self.deref();
    if (!link) return;
    for (const earlier of link.#earlier) earlier.#push();
    link.#push();
  }

  static #closer(self: WeakRef<Link>): () => void {
    return () => {
      const link = self.deref();
      if (!link) return;
      link.#open = false;
      link.#stopWatching?.();
      orphans.unregister(link);
    };
  }

  #hostChanged(): void {
    if (writing > 0) changedMeanwhile.add(this);
    else this.#pull();
  }

  #push(): void {
    if (!this.#open || !this.#accessor.set) return;
    const value = this.wrapper.get();
    if (Object.is(value, this.#agreed)) return;
    const before = this.#agreed;
    this.#agreed = value;
    writing++;
    try {
      this.#accessor.set(this.#host, value);
      this.#followHost(value);
    } catch (error) {
      this.#revert(before);
      reportHandlerError(error);
    } finally {
      if (--writing === 0 && changedMeanwhile.size > 0) Link.#pullChanged();
    }
  }

  /** The host may have clamped or cut the value that it was given. */
  #followHost(value: T): void {
    if (changedMeanwhile.size > 0) changedMeanwhile.delete(this);
    if (!this.#open || !Object.is(this.wrapper.get(), value)) return;
    const actual = this.#read(value);
    // Reading a record gives a copy, which says nothing new. An animation is checked on its last frame.
    const isCopy = typeof actual === "object" && actual !== null;
    if (Object.is(actual, value) || isCopy || this.wrapper.hasAnimation()) return;
    assign(this.wrapper, (this.#agreed = actual));
  }

  #revert(before: T): void {
    if (!this.#open) return;
    this.#agreed = this.#read(before);
    if (this.wrapper.hasAnimation()) this.wrapper.set(this.#agreed);
    else assign(this.wrapper, this.#agreed);
  }

  static #pullChanged(): void {
    const links = [...changedMeanwhile];
    changedMeanwhile.clear();
    batch(() => links.forEach((link) => link.#pull()));
  }

  #pull(): void {
    // A wrapper that differs has a newer value on its way to the host.
    if (!this.#open || (this.#accessor.set && !Object.is(this.wrapper.get(), this.#agreed))) return;
    const actual = this.#read(this.#agreed);
    if (!Object.is(actual, this.#agreed)) this.wrapper.set((this.#agreed = actual));
  }

  #read(held: T): T {
    const actual = this.#accessor.get(this.#host);
    return Object.is(held, actual) || !this.#accessor.settle ? actual : this.#accessor.settle(held, actual, this.#host);
  }
}

function unbinder<T>(wrapper: DataWrapper<T>, source: ReadonlyDataWrapper<T>): () => void {
  // The source may lead back to the host through the user's listeners, so it must not be held from here.
  const [own, other] = [new WeakRef(wrapper), new WeakRef(source)];
  return () => {
    const [one, two] = [own.deref(), other.deref()];
    if (one && two && !isDeinited(one)) one.unbind(two);
  };
}
