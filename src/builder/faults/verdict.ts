/* Turns what GTK said during a build into errors and warnings at their lines. */
import { blame } from "../../markup/blame.js";
import { faultAt, formatFault, type UiFault } from "../../markup/fault.js";
import { UiError } from "../../markup/ui-error.js";
import { GError } from "../../runtime/errors/gerror.js";
import { ancestryOf } from "../types/libraries.js";
import type { CheckContext, UiFile } from "../ui-file.js";
import type { Logged, Outcome } from "./watch.js";

/** GTK only warns of these, and goes on with a widget that is not what the file describes. */
const COMPLAINT = /^(Failed to set property |Error building template class )/;

/** Puts one of GTK's own messages at the place in the file that it is about. */
export function faultFromGtk(file: UiFile, { message, built }: Logged, severity?: UiFault["severity"]): UiFault {
  const { source } = file;
  const [, line, rest = message] = /^(?:<[^>]*>|\.):(\d+):\d+:? (.*)$/s.exec(message) ?? [];
  const text = rest.replace(/^(Error building template class .*?': )?(\.:\d+:\d+:? )?/, "").replace(/(?<![.?!])$/, ".");
  const offset =
    Number(line) > 0
      ? source.lineStart(Number(line)) + Math.max(0, source.lineText(Number(line)).search(/\S/))
      : blame(file.document, { message: text, built, ancestryOf });
  return faultAt(source, offset, text, severity);
}

/** The critical that failed a build, if one did. */
export function criticalOf({ error, criticals }: Outcome): Logged | undefined {
  const thrown = error instanceof Error && /^gtk_\w+ was refused: |^Gtk\.Builder\b.* was refused: /.exec(error.message);
  if (!thrown) return undefined;
  const message = error.message.slice(thrown[0].length);
  return criticals.find((logged) => message.startsWith(logged.message)) ?? { message, built: undefined };
}

export function refusalOf(file: UiFile, { message, built }: Logged, cause: unknown): UiError {
  const fault = faultFromGtk(file, { message, built });
  return new UiError([{ ...fault, message: `GTK refused this: ${fault.message}` }], { cause });
}

/** Each once: a template would repeat its warnings for each instance. */
export function printWarnings(file: UiFile, warnings: readonly Logged[]): void {
  for (const warning of warnings) {
    if (file.isNews(`${warning.built} ${warning.message}`)) {
      console.warn(formatFault(faultFromGtk(file, warning, "warning")));
    }
  }
}

/** Throws if a build failed: in the checker's words where it finds the cause, else in GTK's. */
export function judge(file: UiFile, outcome: Outcome, context?: CheckContext): void {
  const { error, warnings } = outcome;
  const complaint = warnings.find(({ message }) => COMPLAINT.test(message));
  if (error === undefined && !complaint) return printWarnings(file, warnings);
  if (error instanceof UiError) throw error;
  const options = error === undefined ? undefined : { cause: error };
  if (file.companion) file.check(context, options);
  const critical = criticalOf(outcome);
  if (critical) throw refusalOf(file, critical, error);
  if (error !== undefined && !(error instanceof GError)) throw error;
  throw new UiError([faultFromGtk(file, error ? { message: error.message, built: undefined } : complaint!)], options);
}

/** Throws for an id that the file refers to and the builder lacks. */
export function failOnId(file: UiFile, id: string, context?: CheckContext): never {
  file.check(context);
  throw new UiError([faultFromGtk(file, { message: `No object has the id "${id}"`, built: undefined })]);
}
