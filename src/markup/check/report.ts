import type { RelativeFile } from "../companion.js";
import { faultAt, type UiFault } from "../fault.js";
import type { UiSource } from "../source.js";
import type { BoundProperty, CheckOptions, ClosureUse, SignalUse } from "./result.js";

/** A file with more faults than this is not a `.ui` file with mistakes, and suggestions for each would take long. */
export const MAX_FAULTS = 500;

/** The grammar is that of GTK 4.22. */
const GRAMMAR_MINOR_VERSION = 22;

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
  readonly notices: UiFault[] = [];
  readonly guarded: BoundProperty[] = [];
  /** See `CheckResult.isFinal`. */
  isFinal = true;
  #errors = 0;

  constructor(source: UiSource, options: CheckOptions, gtkVersion: string | undefined) {
    this.gtkVersion = gtkVersion;
    this.source = source;
    this.options = options;
  }

  /** GTK refuses this, or drops it with a complaint. */
  error(offset: number, message: string): void {
    if (!this.options.onlyFatal) this.fatal(offset, message);
  }

  /** GTK ends or hangs the process over this, now or later, or logs a critical that tells nothing of the place. */
  fatal(offset: number, message: string): void {
    const full = ++this.#errors > MAX_FAULTS;
    this.faults.push(faultAt(this.source, offset, full ? `The check stops here, at ${MAX_FAULTS} errors.` : message));
    if (full) throw new TooManyFaults();
  }

  warning(offset: number, message: string): void {
    if (this.options.onlyFatal || this.faults.length >= MAX_FAULTS) return;
    this.faults.push(faultAt(this.source, offset, message, "warning"));
  }

  /** A warning that is worth printing when the file is loaded too, since GTK gives none. */
  notice(offset: number, message: string): void {
    const count = this.faults.length;
    this.warning(offset, message);
    this.notices.push(...this.faults.slice(count));
  }

  /** Whether the file is for a GTK that has what came with 4.`minor`. */
  hasGtk(minor: number): boolean {
    return this.gtkVersion === undefined || parseVersion(this.gtkVersion)[1] >= minor;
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
