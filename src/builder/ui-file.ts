import { checkUi, type CheckResult, type TypeSource } from "../markup/check/index.js";
import type { RelativeFile, UiSummary } from "../markup/companion.js";
import { parseUi } from "../markup/parse.js";
import { UiSource } from "../markup/source.js";
import { summarizeUi } from "../markup/summary.js";
import type { UiDocument } from "../markup/tree.js";
import { throwErrors, UiError } from "../markup/ui-error.js";
import { functionOf, isCFunction } from "./functions/builder-scope.js";
import { GError } from "../runtime/errors/gerror.js";
import { applyEdits } from "../markup/rewrite/edits.js";
import { errorFromGtk, type Outcome } from "./faults/watch.js";
import { absoluteFileName, missingImages } from "./file-names.js";
import { missingFunctions } from "../markup/missing-functions.js";
import { resolveType, startLibrariesOf } from "./types/libraries.js";
import { liveTypes } from "./types/live-types.js";
import { outlineOf } from "../markup/rewrite/outline.js";
import { MAX_EAGER_IDS } from "./record.js";
import { hasUnsafeBindings, selfReferenceEdits } from "../markup/rewrite/self-references.js";
import { readSource, type UiInput } from "./source.js";
import { planWiring, type Wiring } from "./functions/wiring.js";

/** A file as GtkBuilder gets it. */
export interface Plan {
  readonly xml: string;
  readonly wiring: Wiring;
}

export interface CheckContext {
  readonly externals?: ReadonlyMap<string, string>;
  readonly types?: TypeSource;
}

const companions = new WeakMap<object, UiFile>();

/** A `.ui` file on its way to GtkBuilder. A companion has passed the checker, so it is parsed only if need be. */
export class UiFile {
  readonly source: UiSource;
  readonly summary: UiSummary;
  readonly #input: UiInput;
  #document: UiDocument | undefined;
  #plan: Plan | undefined;

  static of(input: unknown, caller: string): UiFile {
    if (input instanceof UiFile) return input;
    const file = companions.get(input as object) ?? new UiFile(readSource(input, caller));
    if (file.#input.companion) companions.set(file.#input.companion, file);
    return file;
  }

  constructor(input: UiInput) {
    this.#input = input;
    this.source = input.source;
    this.summary = input.companion ?? summarizeUi(this.document);
  }

  get isCompanion(): boolean {
    return this.#input.companion !== undefined;
  }

  get document(): UiDocument {
    return (this.#document ??= parseUi(this.source));
  }

  /** Throws all that the running GTK would not take. */
  check({ externals, types = liveTypes }: CheckContext = {}, options?: ErrorOptions): CheckResult {
    const result = checkUi(this.document, types, { loading: true, strict: true, ...(externals && { externals }) });
    throwErrors(result.faults, options);
    return result;
  }

  /** Whether the file can go to GTK unchecked: GTK then reports a fault, and does not end the process over it. */
  #isTrusted(): boolean {
    const { companion } = this.#input;
    return companion !== undefined && companion.types.every((name) => isSafeToBuild(name, companion.xml));
  }

  /** Loads the libraries that the file names, checks it, and rewrites it for GTK. */
  plan(context?: CheckContext): Plan {
    if (this.#plan) return this.#plan;
    for (const name of this.summary.types) resolveType(name);
    const { relativeFiles } = this.#isTrusted() ? this.#input.companion! : this.check(context);
    startLibrariesOf(this.summary.types);
    return (this.#plan = this.#rewrite(relativeFiles));
  }

  #rewrite(relativeFiles: readonly RelativeFile[]): Plan {
    const { ids, types, handlers, closures } = this.summary;
    const usesFunctions = handlers.length + closures.length > 0 || types.includes("GtkBuilderListItemFactory");
    const isLarge = ids.length > MAX_EAGER_IDS;
    const wiring = planWiring(usesFunctions || isLarge ? outlineOf(this.source.text) : [], ids, isLarge);
    const fileNames = relativeFiles.map((file) => absoluteFileName(file, this.#input.base));
    const bindings = hasUnsafeBindings(this.source.text, liveTypes.gtkVersion) ? selfReferenceEdits(this.document) : [];
    const xml = applyEdits(this.source.text, [...wiring.edits, ...fileNames, ...bindings]);
    if (xml.includes("resource:///")) throwErrors(missingImages(parseUi(new UiSource(this.source.file, xml))));
    return { xml, wiring };
  }

  /** Throws unless `host` has each function that the file names. */
  requireFunctions(host: object, explain: Parameters<typeof missingFunctions>[3]): void {
    const { handlers, closures } = this.summary;
    const missing = [...handlers, ...closures].filter((name) => !functionOf(host, name) && !isCFunction(name));
    if (missing.length > 0) throwErrors(missingFunctions(this.document, missing, host, explain));
  }

  /** Throws if a build failed: in the checker's words where it finds the cause, else in GTK's. */
  judge({ error, complaints, refusals, noisy }: Outcome, context?: CheckContext): void {
    if (error === undefined && !noisy) return;
    if (error instanceof UiError) throw error;
    const options = error === undefined ? undefined : { cause: error };
    if (this.#input.companion) this.check(context, options);
    if (error !== undefined && !(error instanceof GError)) throw error;
    const message = error?.message ?? complaints[0];
    if (message !== undefined) throw errorFromGtk(this.document, message, options);
    for (const refusal of refusals) console.warn(`${this.source.file}: ${refusal}`);
  }

  /** Throws for an id that the file refers to and the builder lacks. */
  failOnId(id: string, context?: CheckContext): never {
    this.check(context);
    throw errorFromGtk(this.document, `No object has the id "${id}"`);
  }
}

/** `girder ui` has judged the classes of the bindings, but may have known nothing of the others. */
function isSafeToBuild(name: string, xml: string): boolean {
  const type = resolveType(name);
  if (!type) return false;
  const isKnown = type.entry !== undefined || type.isA("GtkBuildable");
  const isSafe = isKnown && type.facts.fundamental === "GObject" && !type.facts.abstract;
  return isSafe || !new RegExp(`class\\s*=\\s*["']${name.replaceAll("+", "\\+")}["']`).test(xml);
}
