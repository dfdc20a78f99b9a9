import { requireNumber, requireType } from "../bridge/checks.js";
import { callHandler } from "../core/handlers.js";

/** Beyond this, Node's timers fire at once. */
const MAX_INTERVAL = 2 ** 31 - 1;

const handles = new Set<NodeJS.Timeout>();

/** The timers that run now go on, but no longer keep the process alive. */
export function releaseTimers(): void {
  for (const handle of handles) handle.unref();
  handles.clear();
}

/** Repeats a function, from when it is made. It keeps the process alive, but not past its last window. */
export class Timer {
  readonly #interval: number;
  readonly #tick: (timer: Timer) => unknown;
  #handle: NodeJS.Timeout | undefined;
  #deinited = false;

  /** @param interval In milliseconds. */
  constructor(interval: number, tick: (timer: Timer) => unknown) {
    requireNumber("Timer: the interval", interval, 0, MAX_INTERVAL);
    requireType("Timer: the second argument", tick, "function");
    this.#interval = interval;
    this.#tick = tick;
    this.start();
  }

  get running(): boolean {
    return this.#handle !== undefined;
  }

  start(): void {
    if (this.#deinited) throw new Error("Timer.start: the timer was used after deinit()");
    handles.add((this.#handle ??= setInterval(() => callHandler(this.#tick, this), this.#interval)));
  }

  stop(): void {
    if (!this.#handle) return;
    clearInterval(this.#handle);
    handles.delete(this.#handle);
    this.#handle = undefined;
  }

  deinit(): void {
    this.stop();
    this.#deinited = true;
  }

  [Symbol.dispose](): void {
    this.deinit();
  }
}
