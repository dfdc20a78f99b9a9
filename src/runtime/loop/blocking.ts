/*
 * Calls that wait for events. libuv's loop can be turned from inside only where it has nothing half done: before it has
 * started, in GLib's part of a turn, and in a timer. Elsewhere it would lose events.
 */
import { addon } from "../host/addon.js";
import { isInPromiseCallback } from "../host/node.js";

declare module "../host/addon.js" {
  interface Addon {
    isGLibTurn(): boolean;
    /** Runs Node's tick and microtask queues. */
    flushQueues(): void;
    /** Waits for an event of either loop, and tells whether GLib dispatched one. */
    iterateBoth(): boolean;
    /** The same for GLib alone. Undefined if a short while has passed without an event. */
    iterateGLib(): boolean | undefined;
    describeNodeLoop(): { readonly turns: number; readonly hasDueWork: boolean };
  }
}

/** How long waiting for GLib alone may hold up a timer that is due, and anything else that Node may have to do. */
const DUE_WORK_MS = 250;
const OTHER_WORK_MS = 2000;

interface Timer {
  readonly _idleStart?: number;
}

function runningTimer(): Timer | undefined {
  const resource = process.getBuiltinModule("node:async_hooks").executionAsyncResource();
  return resource.constructor?.name === "Timeout" ? resource : undefined;
}

let restartedFor: { readonly timer: WeakRef<Timer>; readonly start: number | undefined } | undefined;

/** Node sets its one libuv timer again after a timer's callback, or for a delay that no other timer has. */
function restartTimers(timer: Timer): void {
  if (restartedFor?.timer.deref() === timer && restartedFor.start === timer._idleStart) return;
  restartedFor = { timer: new WeakRef(timer), start: timer._idleStart };
  for (let delay = 1; delay <= 8; delay++) setTimeout(() => undefined, delay).unref();
}

function prepareToTurn(): boolean {
  if (isInPromiseCallback()) return false;
  if (addon.isGLibTurn()) return true;
  const timer = runningTimer();
  if (timer) restartTimers(timer);
  return timer !== undefined || process.getBuiltinModule("node:perf_hooks").performance.nodeTiming.loopStart < 0;
}

/** V8 runs no promise callbacks inside another, and a module's top level is one. There `run()` returns at once. */
export function runsInBackground(): boolean {
  return isInPromiseCallback();
}

/** Calls a C function that runs a main loop, and keeps Node's own loop turning meanwhile. */
export function runBlocking<Result>(label: string, call: () => Result, application?: object): Result {
  if (prepareToTurn()) return addon.runBlocking(call, application);
  throw new Error(
    `${label} cannot block in a callback of Node's I/O or of setImmediate, as Node's event loop would stop. ` +
      "Use runAsync().",
  );
}

let stoppedSince: { readonly turn: number; readonly time: number } | undefined;

/** A short wait for GLib does no harm. A longer one may be for something that only Node's loop can bring. */
function iterateGLibAlone(label: string): boolean {
  for (;;) {
    const { turns, hasDueWork } = addon.describeNodeLoop();
    if (stoppedSince?.turn !== turns) stoppedSince = { turn: turns, time: performance.now() };
    if (performance.now() - stoppedSince.time > (hasDueWork ? DUE_WORK_MS : OTHER_WORK_MS)) {
      stoppedSince = undefined;
      throw new Error(
        `${label} is keeping Node's timers and promises from running, which cannot go on while it waits here. ` +
          "Await a promise instead, or a GLib.MainLoop's runAsync().",
      );
    }
    const hasDispatched = addon.iterateGLib();
    if (hasDispatched !== undefined) return hasDispatched;
  }
}

/** Returns whether a promise's callback ran. */
function runQueuedCallbacks(): boolean {
  let hasRun = false;
  const stopWatching = process.getBuiltinModule("node:v8").promiseHooks.onBefore(() => (hasRun = true));
  addon.flushQueues();
  stopWatching();
  return hasRun;
}

/** `iteration(true)` on the default context: it returns after an event of either loop. */
export function waitForEvent(label: string): boolean {
  if (!prepareToTurn()) return iterateGLibAlone(label);
  // What was queued may be what the caller is waiting for.
  const hasDispatched = runQueuedCallbacks() ? addon.iterate() : addon.iterateBoth();
  addon.flushQueues();
  return hasDispatched;
}
