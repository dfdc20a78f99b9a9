import { checkFaults, isFault, withoutFaults } from "./faults.js";

export interface WaitOptions {
  /** In milliseconds. 2000 by default. */
  readonly timeout?: number;
}

const DEFAULT_TIMEOUT_MS = 2000;
const POLL_MS = 10;

// Taken now, so that a test runner's fake timers do not stop the waiting.
const { setTimeout } = globalThis;
const now = performance.now.bind(performance);

/**
 * Lets GTK run until `attempt` stops throwing, and rejects with its last error when the time is up.
 * A handler's error ends the waiting at once.
 */
export function retry<T>(
  attempt: (isLast: boolean) => T | Promise<T>,
  { timeout = DEFAULT_TIMEOUT_MS }: WaitOptions = {},
): Promise<T> {
  return withoutFaults(async () => {
    if (!(timeout >= 0)) throw new RangeError(`The timeout must be a number of milliseconds, got ${timeout}`);
    const deadline = now() + timeout;
    for (;;) {
      const isLast = now() >= deadline;
      try {
        return await attempt(isLast);
      } catch (error) {
        // A query inside the attempt may have been the one to throw a handler's error.
        if (isLast || isFault(error)) throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      checkFaults();
    }
  });
}
