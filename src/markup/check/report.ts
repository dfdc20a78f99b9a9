import type { RelativeFile } from "../companion.js";
import { faultAt, type UiFault } from "../fault.js";
import type { UiSource } from "../source.js";
import type { CheckOptions, ClosureUse, SignalUse } from "./result.js";

/** A file with more faults than this is not a `.ui` file with mistakes, and suggestions for each would take long. */
export const MAX_FAULTS = 500;

/** Ends a check at `MAX_FAULTS`. */
export class TooManyFaults extends Error {}

/** All that a check finds in one file, its list item templates included. */
export class Report {
  readonly source: UiSource;
  readonly options: CheckOptions;
  readonly faults: UiFault[] = [];
  readonly signals: SignalUse[] = [];
  readonly closures: ClosureUse[] = [];
  readonly relativeFiles: RelativeFile[] = [];
  readonly unknownTypes = new Set<string>();
  #errors = 0;

  constructor(source: UiSource, options: CheckOptions) {
    this.source = source;
    this.options = options;
  }

  /** GTK refuses this, crashes on it, or drops it with a complaint. */
  error(offset: number, message: string): void {
    const full = ++this.#errors > MAX_FAULTS;
    this.faults.push(faultAt(this.source, offset, full ? `The check stops here, at ${MAX_FAULTS} errors.` : message));
    if (full) throw new TooManyFaults();
  }

  warning(offset: number, message: string): void {
    if (this.faults.length < MAX_FAULTS) this.faults.push(faultAt(this.source, offset, message, "warning"));
  }

  /** This is a mistake, but GTK loads it without a word, and so must Girder. */
  tolerated(offset: number, message: string): void {
    if (this.options.loading) this.warning(offset, message);
    else this.error(offset, message);
  }

  lineOf(offset: number): number {
    return this.source.locate(offset).line;
  }
}
