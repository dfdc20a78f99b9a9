import { DataWrapper, type ReadonlyDataWrapper } from "girder-gtk";

/** A value with undo and redo. Changes to `current` are a draft until `commit`. */
export class History<T> {
  readonly current: DataWrapper<T>;
  readonly canUndo: ReadonlyDataWrapper<boolean>;
  readonly canRedo: ReadonlyDataWrapper<boolean>;
  readonly #log: DataWrapper<{ readonly states: readonly T[]; readonly at: number }>;

  constructor(initial: T) {
    this.current = DataWrapper.of(initial);
    this.#log = DataWrapper.of({ states: [initial] as readonly T[], at: 0 });
    this.#log.addChangeListener(({ states, at }) => this.current.set(states[at]));
    this.canUndo = this.#log.map(({ at }) => at > 0);
    this.canRedo = this.#log.map(({ states, at }) => at < states.length - 1);
  }

  commit(value: T = this.current.get()): void {
    const { states, at } = this.#log.get();
    if (value !== states[at]) this.#log.set({ states: [...states.slice(0, at + 1), value], at: at + 1 });
  }

  undo(): void {
    this.#log.update(({ states, at }) => ({ states, at: Math.max(at - 1, 0) }));
  }

  redo(): void {
    this.#log.update(({ states, at }) => ({ states, at: Math.min(at + 1, states.length - 1) }));
  }
}
