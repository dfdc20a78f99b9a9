export type HandlerErrorReporter = (error: unknown) => void;

const reporters: { readonly report: HandlerErrorReporter }[] = [];

/**
 * Takes over the reporting of errors that signal handlers, callbacks and virtual methods throw or reject with.
 * @returns A function that restores the earlier reporting.
 */
export function onHandlerError(report: HandlerErrorReporter): () => void {
  if (typeof report !== "function") throw new TypeError("onHandlerError: the reporter must be a function");
  const entry = { report };
  reporters.push(entry);
  return () => {
    const index = reporters.indexOf(entry);
    if (index >= 0) reporters.splice(index, 1);
  };
}

/** Reports an error that has no caller to go to. Never throws. */
export function reportHandlerError(error: unknown): void {
  const reporter = reporters.at(-1);
  if (!reporter) {
    console.error("Uncaught error in a handler:", error);
    return;
  }
  try {
    reporter.report(error);
  } catch (failure) {
    console.error("Uncaught error in a handler:", error, "\nThe onHandlerError reporter failed too:", failure);
  }
}
