import type Gtk from "girder-gtk/gi/Gtk";
import { reportHandlerError } from "../../runtime/handler-errors.js";

/** Starts to report one kind of event on a widget. Returns a function that stops it. */
export type EventSource<Args extends unknown[], W extends Gtk.Widget = Gtk.Widget> = (
  widget: W,
  emit: (...args: Args) => void,
) => () => void;

/** Calls a user's function. What it throws or rejects with is reported. */
export function callHandler<Args extends unknown[]>(handler: (...args: Args) => unknown, ...args: Args): void {
  try {
    const result = handler(...args);
    if (result instanceof Promise) result.catch(reportHandlerError);
  } catch (error) {
    reportHandlerError(error);
  }
}

/** The handlers of one event. The source runs only while there are some. */
export class HandlerList<Args extends unknown[]> {
  readonly #start: (emit: (...args: Args) => void) => () => void;
  readonly #entries = new Set<{ readonly handler: (...args: Args) => unknown }>();
  #stop: (() => void) | undefined;

  constructor(start: (emit: (...args: Args) => void) => () => void) {
    this.#start = start;
  }

  add(handler: (...args: Args) => unknown): () => void {
    this.#stop ??= this.#start((...args) => this.#emit(args));
    const entry = { handler };
    this.#entries.add(entry);
    return () => {
      if (this.#entries.delete(entry) && this.#entries.size === 0) this.clear();
    };
  }

  clear(): void {
    this.#entries.clear();
    this.#stop?.();
    this.#stop = undefined;
  }

  #emit(args: Args): void {
    // One that is added meanwhile waits for the next event; one that is removed is not called.
    for (const entry of [...this.#entries]) if (this.#entries.has(entry)) callHandler(entry.handler, ...args);
  }
}
