import { reportHandlerError } from "../../runtime/errors/reporting.js";

type Verdict = boolean | Promise<boolean>;

/** Asks a window's handlers, one after the other, whether it may close. */
export class CloseHandlers {
  readonly #handlers = new Set<() => unknown>();
  readonly #close: () => void;
  #state: "open" | "asking" | "agreed" = "open";
  /** A handler that fails may have left work unsaved, so the window stays. But only once, or it could never close. */
  #hasFailed = false;

  /** @param close Closes the window, when the handlers have agreed late. */
  constructor(close: () => void) {
    this.#close = close;
  }

  get isAsking(): boolean {
    return this.#state === "asking";
  }

  add(handler: () => unknown): () => void {
    this.#handlers.add(handler);
    return () => void this.#handlers.delete(handler);
  }

  clear(): void {
    this.#handlers.clear();
  }

  /** Whether the window may close now. */
  request(): boolean {
    if (this.#state !== "open") return this.#state === "agreed";
    this.#state = "asking";
    const verdict = this.#ask([...this.#handlers]);
    if (typeof verdict === "boolean") {
      this.#state = "open";
      return verdict;
    }
    void verdict
      .then((isAgreed) => {
        this.#state = "agreed";
        if (isAgreed) this.#close();
      })
      .catch(reportHandlerError)
      .finally(() => (this.#state = "open"));
    return false;
  }

  #ask([handler, ...rest]: readonly (() => unknown)[]): Verdict {
    if (!handler) return true;
    const onAnswer = (answer: unknown): Verdict => answer !== false && this.#ask(rest);
    const onFailure = (error: unknown): Verdict => {
      reportHandlerError(error);
      const isFirst = !this.#hasFailed;
      this.#hasFailed = true;
      return !isFirst && this.#ask(rest);
    };
    let answer: unknown;
    try {
      answer = this.#handlers.has(handler) ? handler() : true;
    } catch (error) {
      return onFailure(error);
    }
    return answer instanceof Promise ? answer.then(onAnswer, onFailure) : onAnswer(answer);
  }
}
