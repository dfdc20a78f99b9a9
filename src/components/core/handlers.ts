import type Gtk from "girder-gtk/gi/Gtk";
import { reportHandlerError } from "../../runtime/errors/reporting.js";

/** Starts to report one kind of event on a widget. Returns a function that stops it. */
export type EventSource<Args extends unknown[], W = Gtk.Widget> = (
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

/** The handlers of one event, which get their owner first. The source runs only while there are some. */
export class HandlerList<Owner, Host, Args extends unknown[]> {
  readonly source: EventSource<Args, Host>;
  readonly #owner: Owner;
  readonly #host: Host;
  /** Replaced and never changed, so a handler that is added during an event waits for the next one. */
  #entries: readonly { handler: ((owner: Owner, ...args: Args) => unknown) | undefined }[] = [];
  #stop: (() => void) | undefined;

  constructor(owner: Owner, host: Host, source: EventSource<Args, Host>) {
    this.source = source;
    this.#owner = owner;
    this.#host = host;
  }

  add(handler: ((owner: Owner, ...args: Args) => unknown) | undefined): () => void {
    this.#stop ??= this.source(this.#host, (...args) => this.#emit(args));
    const entry = { handler };
    this.#entries = this.#entries.length === 0 ? [entry] : [...this.#entries, entry];
    return () => {
      entry.handler = undefined;
      this.#entries = this.#entries.filter((other) => other !== entry);
      if (this.#entries.length === 0) this.clear();
    };
  }

  clear(): void {
    for (const entry of this.#entries) entry.handler = undefined;
    this.#entries = [];
    this.#stop?.();
    this.#stop = undefined;
  }

  #emit(args: Args): void {
    for (const { handler } of this.#entries) if (handler) callHandler(handler, this.#owner, ...args);
  }
}
