import { attribute, dashed, textOffset, walk, type UiDocument } from "../../markup/tree.js";
import { errorAt, UiError } from "../../markup/ui-error.js";
import { onHandlerError } from "../../runtime/errors/reporting.js";
import { onLog, reportHandlerError } from "../../runtime/internal.js";

/** What went wrong while GtkBuilder ran. */
export interface Outcome {
  /** What the build threw, or a template inside it. */
  error?: unknown;
  /** The faults that GTK only logged. */
  readonly complaints: string[];
  /** What GObject said of a value that it refused. It is printed only if the checker has no better words. */
  readonly refusals: string[];
  /** GTK logged something, which may stem from a fault that the checker can name. */
  noisy: boolean;
}

/** GTK logs these and goes on, with a widget that is not what the file describes. */
const COMPLAINT = /^(Failed to set property |Error building template class )/;

const REFUSAL = /is invalid or out of range for property|is not writable/;

const running: Outcome[] = [];

/** Runs GtkBuilder and gathers its failures, whichever way they are reported. */
export function watchBuild(build: () => void): Outcome {
  const outcome: Outcome = { complaints: [], refusals: [], noisy: false };
  const stops = running.length === 0 ? [onLog(noteLog), takeUiErrors()] : [];
  running.push(outcome);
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

function noteLog(_level: string, domain: string, message: string): boolean {
  const outcome = running.at(-1)!;
  outcome.noisy = true;
  if (domain === "Gtk" && COMPLAINT.test(message)) outcome.complaints.push(message);
  else if (domain === "GLib-GObject" && REFUSAL.test(message)) outcome.refusals.push(message);
  else return false;
  return true;
}

/** A template that GTK makes for another file has no caller to throw to, so its fault goes to that file's build. */
function takeUiErrors(): () => void {
  const report = (error: unknown): void => {
    if (error instanceof UiError) return void (running.at(-1)!.error ??= error);
    stop();
    reportHandlerError(error);
    stop = onHandlerError(report);
  };
  let stop = onHandlerError(report);
  return () => stop();
}

/** Puts one of GTK's own messages at the place in the file that it is about. */
export function errorFromGtk(document: UiDocument, message: string, options?: ErrorOptions): UiError {
  const { source } = document;
  const [, line, rest = message] = /^(?:<[^>]*>|\.):(\d+):\d+:? (.*)$/s.exec(message) ?? [];
  const text = rest.replace(/^(Error building template class .*?': )?(\.:\d+:\d+:? )?/, "").replace(/(?<![.?!])$/, ".");
  if (Number(line) > 0) {
    const indent = Math.max(0, source.lineText(Number(line)).search(/\S/));
    return errorAt(source, source.lineStart(Number(line)) + indent, text, options);
  }
  return errorAt(source, offsetMentioned(document, text), text, options);
}

/** For a message with no position: the property that it names, else the first value that it quotes. */
function offsetMentioned({ root }: UiDocument, message: string): number {
  const quoted = new Set(
    [...message.matchAll(/['"`]([^'"`]+)['"`]|: ([\w-]+)\.$/g)].map((match) => match[1] ?? match[2]),
  );
  let property: number | undefined;
  let value: number | undefined;
  walk(root, (element) => {
    const setting = `.${dashed(attribute(element, "name") ?? "")} to ${element.text}:`;
    if (element.name === "property" && message.includes(setting)) property ??= textOffset(element);
    if (quoted.has(element.text)) value ??= textOffset(element);
    value ??= element.attributes.find((node) => quoted.has(node.value))?.valueStart;
  });
  return property ?? value ?? root.start;
}
