/* Handlers, callbacks and overrides that return a promise. C goes on without waiting for it. */
import { reportHandlerError } from "../errors/reporting.js";

/** Learns of a promise that the handler or override `label` of `receiver` has returned. */
export type PendingListener = (promise: Promise<unknown>, label: string, receiver: object, first: unknown) => void;

const listeners: PendingListener[] = [];

export function onPendingHandler(listener: PendingListener): void {
  listeners.push(listener);
}

export function watchPromise(promise: Promise<unknown>, label?: string, receiver?: object, first?: unknown): void {
  promise.catch(reportHandlerError);
  if (label && receiver) for (const listener of listeners) listener(promise, label, receiver, first);
}
