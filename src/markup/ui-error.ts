import { XmlError } from "../xml/error.js";
import { faultAt, faultOfFile, formatFault, type UiFault } from "./fault.js";
import type { UiSource } from "./source.js";

/** How many faults the message spells out. `faults` has them all. */
const MAX_SHOWN = 20;

/** A `.ui` file cannot be used. The message starts with `file:line:column:` of the first fault and lists the others. */
export class UiError extends Error {
  override readonly name = "UiError";
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly faults: readonly UiFault[];

  constructor(faults: readonly [UiFault, ...UiFault[]], options?: ErrorOptions) {
    const shown = faults.slice(0, MAX_SHOWN).map(formatFault);
    if (faults.length > MAX_SHOWN) shown.push(`and ${faults.length - MAX_SHOWN} more`);
    super(shown.join("\n"), options);
    const [{ file, line, column }] = faults;
    this.file = file;
    this.line = line;
    this.column = column;
    this.faults = faults;
    // The message already shows them, so a printed error need not.
    Object.defineProperty(this, "faults", { enumerable: false });
  }
}

export function errorAt(source: UiSource, offset: number, message: string, options?: ErrorOptions): UiError {
  return new UiError([faultAt(source, offset, message)], options);
}

export function errorInFile(file: string, message: string, options?: ErrorOptions): UiError {
  return new UiError([faultOfFile(file, message)], options);
}

/** Runs a step of reading XML, and throws its fault as a `UiError`. */
export function withUiErrors<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw errorAt(error.source, error.offset, error.reason, "cause" in error ? { cause: error.cause } : undefined);
  }
}

/** Throws the errors among `faults`, if there are any. */
export function throwErrors(faults: readonly UiFault[], options?: ErrorOptions): void {
  const [first, ...rest] = faults.filter((fault) => fault.severity === "error");
  if (first) throw new UiError([first, ...rest], options);
}
