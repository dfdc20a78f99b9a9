import { reportHandlerError } from "../runtime/errors/reporting.js";
import { Cell } from "./cell.js";
import { describeValue, requireDuration, requireFunction } from "./checks.js";
import type { Easing } from "./easings.js";
import { onEachFrame } from "./frames.js";
import { read, write } from "./graph.js";
import { interpolator } from "./interpolate.js";
import { endDrivers, onDestroy } from "./links.js";
import { addListener, commit, removeListener } from "./scheduler.js";

/** Bad arguments throw at once, and leave a running animation alone. */
export function animate(place: string, cell: Cell, easing: Easing, target: unknown, ms: number): Promise<boolean> {
  requireFunction(place, "the easing", easing);
  requireDuration(place, ms);
  const valueAt = interpolator(place, read(cell), target);
  endDrivers(cell);
  if (ms === 0) {
    commit(cell, target);
    return Promise.resolve(true);
  }
  return new Promise((resolve) => {
    const start = performance.now();
    const end = (finished: boolean): void => {
      cell.animation = undefined;
      stopFrames();
      resolve(finished);
    };
    const stopFrames = onEachFrame((now) => {
      const t = Math.max(0, now - start) / ms;
      if (t >= 1) {
        end(true);
        write(cell, target);
        return;
      }
      try {
        write(cell, valueAt(ease(place, easing, t)));
      } catch (error) {
        end(false);
        reportHandlerError(error);
      }
    });
    cell.animation = { cancel: () => end(false) };
  });
}

/** A new cell that animates to each value that `source` takes. */
export function glide(source: Cell, easing: Easing, ms: number): Cell {
  const place = "DataWrapper.withImplicitAnimation";
  requireFunction(place, "the easing", easing);
  requireDuration(place, ms);
  const follower = new Cell(read(source), false);
  interpolator(place, follower.value, follower.value);
  const id = addListener(source, (value: unknown) => {
    try {
      void animate(place, follower, easing, value, ms);
    } catch (error) {
      // It cannot glide there, but it must not be left behind.
      endDrivers(follower);
      commit(follower, value);
      throw error;
    }
  });
  const forget = onDestroy(follower, () => removeListener(source, id));
  onDestroy(follower, onDestroy(source, forget));
  return follower;
}

function ease(place: string, easing: Easing, t: number): number {
  const share = easing(t);
  if (Number.isFinite(share)) return share;
  throw new TypeError(`${place}: the easing must return a finite number, got ${describeValue(share)} at t = ${t}`);
}
