import { checkUi, type CheckResult, type TypeSource } from "../markup/check/index.js";
import type { UiCompanion, UiSummary } from "../markup/companion.js";
import { missingFunctions } from "../markup/missing-functions.js";
import { parseUi } from "../markup/parse.js";
import type { UiSource } from "../markup/source.js";
import { summarizeUi } from "../markup/summary.js";
import type { UiDocument } from "../markup/tree.js";
import { throwErrors } from "../markup/ui-error.js";
import { functionOf, isCFunction } from "./functions/builder-scope.js";
import { readSource, type UiInput } from "./source.js";
import { liveTypes } from "./types/live-types.js";

export interface CheckContext {
  readonly externals?: ReadonlyMap<string, string>;
  readonly types?: TypeSource;
  /** Leaves it to GTK to refuse what it can refuse without ending the process. */
  readonly onlyFatal?: boolean;
}

const companions = new WeakMap<object, UiFile>();

/** A `.ui` file on its way to GtkBuilder. A companion has passed the checker, so it is parsed only if need be. */
export class UiFile {
  readonly source: UiSource;
  /** What relative file names resolve against. */
  readonly base: URL;
  readonly companion: UiCompanion | undefined;
  readonly summary: UiSummary;
  #document: UiDocument | undefined;
  #told: Set<string> | undefined;

  /** `caller` names the function or option that was given `input`, for a `TypeError`. */
  static of(input: unknown, caller: string): UiFile {
    if (input instanceof UiFile) return input;
    const file = companions.get(input as object) ?? new UiFile(readSource(input, caller));
    if (file.companion) companions.set(file.companion, file);
    return file;
  }

  constructor({ source, base, companion }: UiInput, document?: UiDocument) {
    this.#document = document;
    this.source = source;
    this.base = base;
    this.companion = companion;
    this.summary = companion ?? summarizeUi(this.document);
  }

  get document(): UiDocument {
    return (this.#document ??= parseUi(this.source));
  }

  /** Throws all that the running GTK would not take. */
  check({ types = liveTypes, ...rest }: CheckContext = {}, options?: ErrorOptions): CheckResult {
    const result = checkUi(this.document, types, { loading: true, strict: true, ...rest });
    throwErrors(result.faults, options);
    return result;
  }

  /** Throws unless `host` has each function that the file names. */
  requireFunctions(host: object, explain: Parameters<typeof missingFunctions>[3]): void {
    const { handlers, closures } = this.summary;
    const missing = [...handlers, ...closures].filter((name) => !functionOf(host, name) && !isCFunction(name));
    if (missing.length > 0) throwErrors(missingFunctions(this.document, missing, host, explain));
  }

  /** Whether this is the first time that the file gives rise to a warning. */
  isNews(warning: string): boolean {
    this.#told ??= new Set();
    return this.#told.size < this.#told.add(warning).size;
  }
}
