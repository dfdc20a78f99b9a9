/** Thrown where a symbol turns out not to be bindable. It is no `Error`: thousands are made, and none needs a stack. */
export class Skip {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

export function skip(reason: string): never {
  throw new Skip(reason);
}

/** What `analyse` returns, or the {@link Skip} that it throws. */
export function orSkip<T>(analyse: () => T): T | Skip {
  try {
    return analyse();
  } catch (thrown) {
    if (thrown instanceof Skip) return thrown;
    throw thrown;
  }
}
