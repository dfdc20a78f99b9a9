import { CommanderError } from "commander";

export const EXIT = { done: 0, fault: 1, wrongCall: 2 } as const;

/** A wrong call that only the command itself can notice. It ends the process with status 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** JavaScript's own errors mean a bug in Girder, unless Node raised them (with a `code`) about an argument. */
function isBug(error: Error): boolean {
  return !("code" in error) && [TypeError, ReferenceError, RangeError].some((kind) => error instanceof kind);
}

/** Prints why a command failed, and returns its exit status. Only a bug gets a stack trace. */
export function exitStatusOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
  const showStack = !(error instanceof Error) || isBug(error) || Boolean(process.env["GIRDER_DEBUG"]);
  console.error(showStack ? error : error.message);
  return error instanceof UsageError ? EXIT.wrongCall : EXIT.fault;
}
