import { watchReads } from "../../reactive/internal.js";

/** Follows the wrappers that a piece of code read when it last ran. */
export class Reads {
  readonly #changed: () => void;
  #stop: (() => void) | undefined;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** `work` must not throw. */
  track<R>(work: () => R): R {
    let result: R | undefined;
    const stop = watchReads(() => (result = work()), this.#changed);
    // The old listeners go last, so that a derived wrapper stays awake from one run to the next.
    this.#stop?.();
    this.#stop = stop;
    return result as R;
  }

  forget(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
