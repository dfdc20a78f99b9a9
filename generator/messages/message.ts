import type { Fault } from "../../src/xml/index.js";
import type { MessageId } from "./catalogue.js";

/** One use of a message in an app. */
export interface Occurrence extends MessageId {
  /** For translators. */
  readonly comment?: string | undefined;
  /** Counts from 1. */
  readonly line: number;
}

/** What one file holds. */
export interface Findings {
  readonly occurrences: readonly Occurrence[];
  readonly faults: readonly Fault[];
}
