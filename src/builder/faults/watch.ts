import { UiError } from "../../markup/ui-error.js";
import { onHandlerError } from "../../runtime/errors/reporting.js";
import { type LogLevel, onLog, reportHandlerError } from "../../runtime/internal.js";

export interface Logged {
  readonly message: string;
  /** How many of the file's objects had been made, where that can be told. */
  readonly built: number | undefined;
}

/** What went wrong while GtkBuilder ran. */
export interface Outcome {
  /** What the build threw, or a template inside it. */
  error?: unknown;
  /** Each is thrown by the call that caused it, which may be one of the app's own inside the build. */
  readonly criticals: Logged[];
  /** GTK went on after these. They have not been printed. */
  readonly warnings: Logged[];
}

/** Counting the objects takes as long as the file is, and the first messages say it all. */
const MAX_LOGGED = 50;

/** Blueprint writes enums as numbers, and GTK loads a file with one that only a later version has. */
const NEWER_ENUM_VALUE = /^value "\(\(\w+\) \d+\)" of type /;

const running: { readonly outcome: Outcome; readonly countBuilt: (() => number | undefined) | undefined }[] = [];

/** Runs GtkBuilder and gathers its failures, whichever way they are reported. */
export function watchBuild(build: () => void, countBuilt?: () => number | undefined): Outcome {
  const outcome: Outcome = { criticals: [], warnings: [] };
  const stops = running.length === 0 ? [onLog(noteLog), takeUiErrors()] : [];
  running.push({ outcome, countBuilt });
  try {
    build();
  } catch (error) {
    outcome.error ??= error;
  } finally {
    running.pop();
    for (const stop of stops) stop();
  }
  return outcome;
}

/** The first widget of a kind makes GTK look at the desktop, and the collector may free others meanwhile. */
function isAboutTheFile(domain: string, message: string): boolean {
  return (
    /^(Gtk|Adwaita|GtkSourceView|Gdk|GdkPixbuf|Pango|GLib-GIO)$/.test(domain) &&
    !/\b(bus|portal|locale)\b|^(Theme pars|Finalizing | +- )|org\.(a11y|freedesktop)\.|settings\.ini|prefer-dark-theme/i.test(
      message,
    )
  );
}

function noteLog(level: LogLevel, domain: string, message: string, willThrow: boolean): boolean {
  const { outcome, countBuilt } = running.at(-1)!;
  const isWarning =
    level === "warning" && (willThrow ? NEWER_ENUM_VALUE.test(message) : isAboutTheFile(domain, message));
  const list = isWarning ? outcome.warnings : willThrow ? outcome.criticals : undefined;
  if (!list || list.length >= MAX_LOGGED) return false;
  list.push({ message, built: countBuilt?.() });
  return isWarning;
}

/** A template that GTK makes for another file has no caller to throw to, so its fault goes to that file's build. */
function takeUiErrors(): () => void {
  const report = (error: unknown): void => {
    if (error instanceof UiError) return void (running.at(-1)!.outcome.error ??= error);
    stop();
    reportHandlerError(error);
    stop = onHandlerError(report);
  };
  let stop = onHandlerError(report);
  return () => stop();
}
