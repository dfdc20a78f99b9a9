import { AppProcess, type Launch } from "./app-process.js";
import { NO_MEMORY, type Memory } from "./messages.js";

/** The next process boots this long after a start, so that it does not slow the app that is starting. */
const SPARE_DELAY_MS = 1000;

/** Keeps one run of the app going, and the next one booted, so that a restart is quicker than a start. */
export class Runner {
  readonly #boot: () => AppProcess;
  readonly #onEnd: (how: string) => void;
  #current: AppProcess | undefined;
  #spare: AppProcess | undefined;
  #spareTimer: NodeJS.Timeout | undefined;
  #memory: Memory = NO_MEMORY;
  #isClosed = false;

  /** `onEnd` hears of a run that ended by itself. */
  constructor(launch: Launch, onEnd: (how: string) => void) {
    this.#boot = () => new AppProcess(launch);
    this.#onEnd = onEnd;
  }

  /** The app, while it runs. */
  get app(): AppProcess | undefined {
    return this.#current?.isAlive ? this.#current : undefined;
  }

  /** Boots the next process now, if none is waiting. */
  prepare(): void {
    clearTimeout(this.#spareTimer);
    if (!this.#isClosed && !this.#spare?.isAlive) this.#spare = this.#boot();
  }

  async restart(): Promise<void> {
    this.prepare();
    await this.#current?.remember();
    this.#memory = this.#current?.memory ?? this.#memory;
    // The old one goes first: a second instance of a Gio.Application would only activate it, and exit.
    await this.#current?.stop();
    const next = this.#spare;
    if (this.#isClosed || !next) return;
    [this.#current, this.#spare] = [next, undefined];
    next.start(this.#memory);
    void next.ended.then((how) => how && this.#onEnd(how));
    this.#spareTimer = setTimeout(() => this.prepare(), SPARE_DELAY_MS);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#spareTimer);
    await Promise.all([this.#current?.stop(), this.#spare?.stop()]);
  }
}
