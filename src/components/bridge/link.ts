// The one bridge between a property of a GTK object and a DataWrapper.
import { DataWrapper, batch, type ReadonlyDataWrapper } from "../../reactive/index.js";
import { assign, isDeinited, isSettable } from "../../reactive/internal.js";
import { reportHandlerError } from "../../runtime/errors/reporting.js";
import type { Accessor, Watch } from "./accessor.js";
import { Tether } from "./tether.js";

/** One write can take a widget through passing states. Its changes are read when the write is over. */
const changedMeanwhile = new Set<Link>();
let writing = 0;

/** Whoever holds a property's own wrapper holds the property. */
const linkOfWrapper = new WeakMap<object, Link>();

/**
 * Keeps a wrapper and a property equal. The host keeps the link alive; what it is bound to does not keep the host alive.
 * A wrapper that is given is followed directly, until someone asks for the property's own.
 */
export class Link<T = unknown> {
  readonly #host: object;
  readonly #accessor: Accessor<object, T>;
  /** Links of the same host that are written first when several change at once: a range before its value. */
  readonly #earlier: readonly Link[];
  readonly #onHostChanged = (): void => void (writing > 0 ? changedMeanwhile.add(this) : this.#pull());
  #watch: Watch<T> | undefined;
  /** The wrapper that the host is kept equal to: the property's own, or else the source. */
  #peer: DataWrapper<T> | undefined;
  #tether: Tether<Link> | undefined;
  #own: DataWrapper<T> | undefined;
  #view: ReadonlyDataWrapper<T> | undefined;
  #source: ReadonlyDataWrapper<T> | undefined;
  #closed = false;
  /** The peer's value when it and the host last agreed. */
  #agreed: T;

  constructor(host: object, accessor: Accessor<never, T>, earlier: readonly Link[] = []) {
    this.#host = host;
    this.#accessor = accessor as Accessor<object, T>;
    this.#earlier = earlier;
    this.#agreed = this.#accessor.get(host);
    this.#watch = this.#accessor.watch?.(host, this.#onHostChanged);
  }

  /** The property's own wrapper. Deiniting it closes the link. */
  get wrapper(): DataWrapper<T> {
    if (this.#own) return this.#own;
    const source = this.#livePeer();
    const own = (this.#own = DataWrapper.of((this.#agreed = source ? this.#agreed : this.#read(this.#agreed))));
    linkOfWrapper.set(own, this);
    this.#follow(own, true);
    if (source) own.bind(source);
    return own;
  }

  /** The wrapper that users get: a derived one, for a property that they cannot set. */
  get exposed(): ReadonlyDataWrapper<T> {
    if (this.#accessor.set) return this.wrapper;
    if (!this.#view || isDeinited(this.#view)) linkOfWrapper.set((this.#view = this.wrapper.map(identity)), this);
    return this.#view;
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  /** Takes the value of `source` and stays equal to it, in place of any earlier one: one way if it is derived. */
  bind(source: ReadonlyDataWrapper<T>): void {
    if (this.#own || !isSettable(source)) {
      if (this.#source) this.wrapper.unbind(this.#source);
      this.wrapper.bind(source);
    } else this.#follow(source, false);
    this.#source = source;
    // Inside a batch or a listener the change would only be queued, but a new widget must be whole at once.
    this.#pushLatest();
  }

  /** Sets the host and the wrapper. A value that the host refuses is thrown. */
  set(value: T): void {
    batch(() => {
      this.#accessor.set?.(this.#host, value);
      this.#livePeer()?.set(value);
    });
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    const tether = this.#tether;
    this.#watch?.();
    this.#view?.deinit();
    this.#watch = this.#peer = this.#source = this.#tether = undefined;
    for (const wrapper of [this.#own, this.#view]) if (wrapper) linkOfWrapper.delete(wrapper);
    tether?.cut();
  }

  #follow(peer: DataWrapper<T>, isOwn: boolean): void {
    const tether = new Tether<Link>(this, peer, Link.#peerChanged);
    this.#tether?.cut();
    this.#peer = peer;
    this.#tether = tether;
    if (isOwn) tether.ownWrapper(Link.#close);
  }

  // These are static so that what a wrapper holds has no way to `this` but the weak one.
  static #close(link: Link): void {
    link.close();
  }

  static #peerChanged(link: Link, value: unknown): void {
    if (link.#earlier.length === 0) return link.#push(value);
    for (const earlier of link.#earlier) earlier.#pushLatest();
    link.#pushLatest();
  }

  /** A source may be deinited before the host is. */
  #livePeer(): DataWrapper<T> | undefined {
    return this.#peer && !isDeinited(this.#peer) ? this.#peer : undefined;
  }

  #pushLatest(): void {
    const peer = this.#livePeer();
    if (!peer || Object.is(peer.get(), this.#agreed)) return;
    this.#tether?.renew();
    this.#push(peer.get());
  }

  #push(value: T): void {
    const before = this.#agreed;
    if (Object.is(value, before) || !this.#accessor.set) return;
    this.#agreed = value;
    writing++;
    try {
      if (!this.#watch?.write) this.#accessor.set(this.#host, value);
      else if (this.#watch.write(value)) return;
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
    const peer = this.#livePeer();
    if (!peer || !Object.is(peer.get(), value)) return;
    const actual = this.#read(value);
    // Reading a record gives a copy, which says nothing new. An animation is checked on its last frame.
    const isCopy = typeof actual === "object" && actual !== null;
    if (Object.is(actual, value) || isCopy || peer.hasAnimation()) return;
    assign(peer, (this.#agreed = actual));
  }

  #revert(before: T): void {
    const peer = this.#livePeer();
    if (!peer) return;
    this.#agreed = this.#read(before);
    if (peer.hasAnimation()) peer.set(this.#agreed);
    else assign(peer, this.#agreed);
  }

  static #pullChanged(): void {
    const links = [...changedMeanwhile];
    changedMeanwhile.clear();
    batch(() => links.forEach((link) => link.#pull()));
  }

  #pull(): void {
    const peer = this.#livePeer();
    // A wrapper that differs has a newer value on its way to the host.
    if (!peer || (this.#accessor.set && !Object.is(peer.get(), this.#agreed))) return;
    const actual = this.#read(this.#agreed);
    if (Object.is(actual, this.#agreed)) return;
    batch(() => {
      peer.set((this.#agreed = actual));
      this.#tether?.renew();
    });
  }

  #read(held: T): T {
    const actual = this.#accessor.get(this.#host);
    return Object.is(held, actual) || !this.#accessor.settle ? actual : this.#accessor.settle(held, actual, this.#host);
  }
}

function identity<T>(value: T): T {
  return value;
}
