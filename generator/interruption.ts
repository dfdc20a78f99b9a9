import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `work` to its end. A signal that would end the process meanwhile does so afterwards. */
export async function uninterrupted<T>(work: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received ??= signal);
  const fatal = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  for (const signal of fatal) process.on(signal, note);
  try {
    return work();
  } finally {
    // Node hands signals over when it polls, which is sure to happen between two immediates.
    await setImmediate();
    await setImmediate();
    for (const signal of fatal) process.off(signal, note);
    if (received) process.kill(process.pid, received);
  }
}
