/* A call that waits for a pipeline may be waiting for a handler. So it waits in slices, and answers threads between. */
import { addon, type AnyFunction } from "../../host/addon.js";
import { defineMethod } from "../../members/define.js";

/** In nanoseconds, as GStreamer counts. */
const SLICE = 2_000_000n;
export const FOREVER = 2n ** 64n - 1n;

function readTimeout(timeout: unknown): bigint | undefined {
  const time = typeof timeout === "number" && Number.isFinite(timeout) ? BigInt(Math.trunc(timeout)) : timeout;
  return typeof time === "bigint" && time > 0n && time <= FOREVER ? time : undefined;
}

/** Replaces a method whose first argument is a timeout. */
export function waitInSlices<Instance, Result>(
  prototype: object,
  name: string,
  hasTimedOut: (result: Result, instance: Instance) => boolean,
): void {
  const wait = Reflect.get(prototype, name) as AnyFunction;
  defineMethod(prototype, name, function (this: Instance, timeout: unknown, ...rest: unknown[]): unknown {
    const time = readTimeout(timeout);
    if (time === undefined) return wait.call(this, timeout, ...rest);
    const end = process.hrtime.bigint() + time;
    for (;;) {
      const left = end - process.hrtime.bigint();
      // A thread that has just been answered is likely to call again at once.
      const slice = addon.serveThreads() ? SLICE / 20n : SLICE;
      const result = wait.call(this, left <= 0n ? 0n : left < slice ? left : slice, ...rest) as Result;
      if (left <= slice || !hasTimedOut(result, this)) return result;
    }
  });
}
