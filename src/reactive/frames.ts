// The one clock behind all animations. It holds a timer or a frame request only while something subscribes.
import { reportHandlerError } from "../runtime/errors/reporting.js";
import { batch } from "./scheduler.js";

/** Asks a display to call `frame` once. Returns a function that withdraws the request, or nothing if it cannot. */
export type FrameSource = (frame: () => void) => (() => void) | undefined;

const TIMER_INTERVAL_MS = 16;
/** A frame clock stops when its window is minimised or covered, and animations must still end. */
const STALL_MS = 100;

const subscribers = new Set<(now: number) => void>();
let source: FrameSource | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let withdraw: (() => void) | undefined;

/** Lets a display pace the frames. Without one, a timer does. */
export function setFrameSource(next: FrameSource | undefined): void {
  source = next;
}

/** Calls `step` on every frame, with the time as `performance.now()` gives it, until the result is called. */
export function onEachFrame(step: (now: number) => void): () => void {
  subscribers.add(step);
  request();
  return () => {
    subscribers.delete(step);
    if (subscribers.size === 0) cancelRequest();
  };
}

function request(): void {
  if (timer !== undefined || subscribers.size === 0) return;
  withdraw = source?.(frame);
  timer = setTimeout(frame, withdraw ? STALL_MS : TIMER_INTERVAL_MS);
}

function cancelRequest(): void {
  clearTimeout(timer);
  withdraw?.();
  timer = withdraw = undefined;
}

function frame(): void {
  cancelRequest();
  const now = performance.now();
  try {
    // Values that move together change together.
    batch(() => subscribers.forEach((step) => step(now)));
  } catch (error) {
    reportHandlerError(error);
  }
  request();
}
