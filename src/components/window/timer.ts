import { requireNumber, requireType } from "../bridge/checks.js";
import { callHandler } from "../core/handlers.js";

/** Beyond this, Node's timers fire at once. */
const MAX_INTERVAL = 2 ** 31 - 1;

/** Repeats a function, from when it is made. It does not keep an app alive whose windows have closed. */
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
    this.#handle ??= setInterval(() => callHandler(this.#tick, this), this.#interval).unref();
  }

  stop(): void {
    clearInterval(this.#handle);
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
