/* GLib's main context runs inside Node's event loop: see src/native/loop/. */
import { addon } from "../host/addon.js";
import { isInPromiseCallback } from "../host/node.js";

/** Keeps the process alive until the returned function is called. */
export function holdEventLoop(): () => void {
  let isHeld = true;
  addon.changeHolds(1);
  return () => {
    if (isHeld) addon.changeHolds(-1);
    isHeld = false;
  };
}

/** One iteration that does not wait. Returns whether anything ran. */
export function iterateMainContext(): boolean {
  return addon.iterate();
}

/** V8 runs no promise callbacks inside another, and a module's top level is one. There a blocking call would starve them. */
export function canBlock(): boolean {
  return !isInPromiseCallback();
}

/** Calls a C function that runs a main loop, and keeps Node's own loop turning meanwhile. */
export function runBlocking<Result>(call: () => Result, application?: object): Result {
  return addon.runBlocking(call, application);
}
