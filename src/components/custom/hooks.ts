import { reportHandlerError } from "../../runtime/errors/reporting.js";

/** Asks a hook on GTK's behalf. What it throws is reported, and `fallback` stands in for its answer. */
export function ask<T>(hook: () => T, fallback: T): T {
  try {
    const answer = hook();
    if (answer instanceof Promise) answer.catch(reportHandlerError);
    return answer;
  } catch (error) {
    reportHandlerError(error);
    return fallback;
  }
}
