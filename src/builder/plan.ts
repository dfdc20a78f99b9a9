/* Makes a file safe for GtkBuilder: it is checked, and then rewritten. */
import type { CheckResult } from "../markup/check/index.js";
import { type RelativeFile, RULES_REVISION } from "../markup/companion.js";
import { formatFault } from "../markup/fault.js";
import { parseUi } from "../markup/parse.js";
import { applyEdits, type Edit } from "../markup/rewrite/edits.js";
import { hasUnsafeBindings, selfReferenceEdits } from "../markup/rewrite/self-references.js";
import { UiSource } from "../markup/source.js";
import { throwErrors } from "../markup/ui-error.js";
import { absoluteFileName, missingImages } from "./file-names.js";
import { planWiring, type Wiring } from "../markup/rewrite/wiring.js";
import { isCFunction } from "./functions/builder-scope.js";
import { guardBindings, isA, resolveType, startLibrariesOf, versionOf } from "./types/libraries.js";
import type { CheckContext, UiFile } from "./ui-file.js";

/** A file as GtkBuilder gets it. */
export interface Plan {
  readonly xml: string;
  readonly wiring: Wiring;
}

const plans = new WeakMap<UiFile, Plan>();

/** Loads the libraries that the file names, checks it, and rewrites it for GTK. */
export function planOf(file: UiFile, context?: CheckContext): Plan {
  const known = plans.get(file);
  if (known) return known;
  const { types } = file.summary;
  for (const name of types) resolveType(name);
  const relativeFiles = vet(file, context);
  startLibrariesOf(types);

  const wiring = wiringOf(file);
  const plan = { xml: rewrite(file, relativeFiles, [...wiring.edits, ...bindingEdits(file)]), wiring };
  plans.set(file, plan);
  return plan;
}

function wiringOf({ companion, source, summary }: UiFile): Wiring {
  if (companion?.wiring && companion.checked === RULES_REVISION) return JSON.parse(companion.wiring) as Wiring;
  return planWiring(source.text, summary, { isWidget: (name) => isA(name, "GtkWidget"), isCFunction });
}

/** Checks as much of a file as `girder ui` has not, and returns the file names in it. */
function vet(file: UiFile, context: CheckContext | undefined): readonly RelativeFile[] {
  const { companion } = file;
  const isTrusted = companion?.types.every((name) => isSafeToBuild(name, companion.xml)) ?? false;
  if (isTrusted && companion!.checked === RULES_REVISION) return companion!.relativeFiles;
  const result = checkForBuild(file, { ...context, onlyFatal: isTrusted });
  if (!companion) for (const notice of result.notices) console.warn(formatFault(notice));
  return result.relativeFiles;
}

export function checkForBuild(file: UiFile, context: CheckContext): CheckResult {
  const result = file.check(context);
  guardBindings(result.guarded);
  return result;
}

/** `girder ui` has judged the classes of the bindings, but may have known nothing of the others. */
function isSafeToBuild(name: string, xml: string): boolean {
  const type = resolveType(name);
  if (!type) return false;
  const isKnown = type.isA("GtkBuildable") || type.entry !== undefined;
  const isSafe = isKnown && type.facts.fundamental === "GObject" && !type.facts.abstract;
  return isSafe || !new RegExp(`class\\s*=\\s*["']${name.replaceAll("+", "\\+")}["']`).test(xml);
}

export function bindingEdits(file: UiFile): Edit[] {
  return hasUnsafeBindings(file.source.text, () => versionOf("Gtk")) ? selfReferenceEdits(file.document) : [];
}

/** The text with these edits and with absolute file names. Throws for an image that GTK would end the process over. */
export function rewrite(file: UiFile, relativeFiles: readonly RelativeFile[], edits: readonly Edit[]): string {
  const fileNames = relativeFiles.map((name) => absoluteFileName(name, file.base));
  const xml = applyEdits(file.source.text, [...edits, ...fileNames]);
  if (xml.includes("resource:///")) throwErrors(missingImages(parseUi(new UiSource(file.source.file, xml))));
  return xml;
}
