import { onTestFinished } from "vitest";
import { onHandlerError } from "../../src/runtime/errors/reporting.js";

/** The messages of the errors that listeners throw during the running test. */
export function reportedErrors(): string[] {
  const messages: string[] = [];
  onTestFinished(onHandlerError((error) => messages.push((error as Error).message)));
  return messages;
}

/** The values that a wrapper's listeners see from now on. */
export function history<T>(wrapper: { addChangeListener(listener: (value: T) => unknown): number }): T[] {
  const values: T[] = [];
  wrapper.addChangeListener((value) => values.push(value));
  return values;
}
