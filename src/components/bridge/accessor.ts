/** How one property of a host is read, written and watched. It holds no state of its own. */
export interface Accessor<Host, T> {
  get(host: Host): T;
  /** Throws to refuse a value. Absent for a property that is read-only. */
  set?(host: Host, value: T): void;
  /** Reports the changes that the host makes itself. Returns a function that stops it. */
  watch?(host: Host, changed: () => void): Watch<T>;
  /** What a wrapper that holds `held` is to hold when the host says `actual`. By default, `actual`. */
  settle?(held: T, actual: T, host: Host): T;
}

/** Calling it ends the watch. */
export interface Watch<T> {
  (): void;
  /** A quicker `set`, which need not report its own change. True if the host is known to hold just that value. */
  write?(value: T): boolean | undefined;
}

/** A property that GTK does not have: it is kept beside the host, and `apply` puts it into effect or throws. */
export function stored<Host extends object, T>(
  initial: NoInfer<T>,
  apply: (host: Host, value: T) => void,
): Accessor<Host, T> & { set(host: Host, value: T): void } {
  const values = new WeakMap<Host, T>();
  return {
    get: (host) => (values.has(host) ? (values.get(host) as T) : initial),
    set(host, value) {
      apply(host, value);
      values.set(host, value);
    },
  };
}
