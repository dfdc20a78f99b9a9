/* GLib's main context runs inside Node's event loop: see src/native/loop/. */
import { addon } from "../host/addon.js";

declare module "../host/addon.js" {
  interface Addon {
    /** Runs the calls that other threads are waiting for. */
    serveThreads(): boolean;
    /** What C gets from a function with a result of this enum, where JavaScript gives it nothing. */
    setSafeAnswer(type: number, value: number): void;
  }
}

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
