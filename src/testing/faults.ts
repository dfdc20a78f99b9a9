import { onHandlerError } from "../runtime/errors/reporting.js";
import { onLog } from "../runtime/internal.js";

/** Nothing tells which screen an error belongs to, so the first that looks gets it. */
const errors: unknown[] = [];
const collectors: object[] = [];
let lastThrown: unknown[] = [];
/** How many running calls will end in `checkFaults()`. */
let runningCalls = 0;

// A test that ends without close() must not pass over an error.
process.on("exit", () => {
  if (errors.length > 0) process.exitCode ||= 1;
});

/**
 * Collects what goes wrong where no caller can catch it, to throw it into the test later.
 * @returns The function that stops it.
 */
export function collectFaults(): () => void {
  const stops = [
    onHandlerError((error) => {
      errors.push(error);
      // The test may never call the screen again, and the error must not vanish.
      if (runningCalls === 0) console.error("Uncaught error in a handler:", error);
    }),
    onLog((level, domain, message, willThrow) => {
      if (willThrow) return;
      if (level === "critical" && collectors.at(-1) === stops) errors.push(new Error(`${domain}-CRITICAL: ${message}`));
    }),
  ];
  collectors.push(stops);
  return () => {
    collectors.splice(collectors.indexOf(stops), 1);
    for (const stop of stops) stop();
  };
}

/** Throws what has been collected since the last check. */
export function checkFaults(): void {
  const found = errors.splice(0);
  if (found.length === 0) return;
  const summary = `${found.length} errors:\n${found.map(String).join("\n")}`;
  lastThrown = [found.length === 1 ? found[0] : new AggregateError(found, summary)];
  throw lastThrown[0];
}

/** Whether `checkFaults()` has just thrown this. */
export function isFault(error: unknown): boolean {
  return lastThrown.includes(error);
}

/** Runs `work`, and fails if anything went wrong before or meanwhile. */
export async function withoutFaults<T>(work: () => Promise<T>): Promise<T> {
  checkFaults();
  runningCalls++;
  try {
    return await work();
  } finally {
    runningCalls--;
    checkFaults();
  }
}
