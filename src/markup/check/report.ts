import type { RelativeFile } from "../companion.js";
import { faultAt, type UiFault } from "../fault.js";
import type { UiSource } from "../source.js";
import type { CheckOptions, ClosureUse, SignalUse } from "./result.js";

/** A file with more faults than this is not a `.ui` file with mistakes, and suggestions for each would take long. */
export const MAX_FAULTS = 500;

/** The grammar is that of GTK 4.18. */
const GRAMMAR_MINOR_VERSION = 18;

export function parseVersion(version: string): [major: number, minor: number] {
  const [major = 0, minor = 0] = version.split(".").map((part) => parseInt(part, 10) || 0);
  return [major, minor];
}

/** Ends a check at `MAX_FAULTS`. */
export class TooManyFaults extends Error {}

/** All that a check finds in one file, its list item templates included. */
export class Report {
  readonly source: UiSource;
  readonly options: CheckOptions;
  readonly gtkVersion: string | undefined;
  readonly faults: UiFault[] = [];
  readonly signals: SignalUse[] = [];
  readonly closures: ClosureUse[] = [];
  readonly relativeFiles: RelativeFile[] = [];
  readonly unknownTypes = new Set<string>();
  #errors = 0;

  constructor(source: UiSource, options: CheckOptions, gtkVersion: string | undefined) {
    this.gtkVersion = gtkVersion;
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

  /** A tag or attribute that is not in the grammar. A GTK from after these rules were written may know it. */
  unknownSyntax(offset: number, message: string): void {
    const [, minor] = parseVersion(this.gtkVersion ?? "");
    if (minor > GRAMMAR_MINOR_VERSION) this.warning(offset, message);
    else this.error(offset, message);
  }

  lineOf(offset: number): number {
    return this.source.locate(offset).line;
  }
}
