/* Holds what a plain `Gtk.Builder` is given to the checks that `loadUi` makes. What GTK can refuse is left to it. */
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import type Gtk from "girder-gtk/gi/Gtk";
import { applyEdits, removal } from "../markup/rewrite/edits.js";
import { decodeUi, UiSource } from "../markup/source.js";
import { attribute, walk, type UiDocument, type UiElement } from "../markup/tree.js";
import { UiError } from "../markup/ui-error.js";
import { readXmlFile } from "../xml/read.js";
import { XmlError } from "../xml/error.js";
import { c, countObjects } from "./c-functions.js";
import { criticalOf, printWarnings, refusalOf } from "./faults/verdict.js";
import { watchBuild } from "./faults/watch.js";
import { bindingEdits, checkForBuild, rewrite } from "./plan.js";
import { readResource, resourceUrl } from "./resources.js";
import { prepareTemplatesOf } from "./templates/registry.js";
import { resolveType, startLibrariesOf } from "./types/libraries.js";
import { UiFile } from "./ui-file.js";
import { gtypeOf } from "../runtime/internal.js";
import { parseUi } from "../markup/parse.js";
import type { UiInput } from "./source.js";

export type Origin = "File" | "Resource" | "String";

function read(origin: Origin, given: string | Uint8Array): UiInput {
  if (origin === "String" || typeof given !== "string") {
    return { source: decodeUi(given, "<xml>"), base: pathToFileURL(process.cwd() + sep) };
  }
  if (origin === "File") return { source: readXmlFile(given), base: pathToFileURL(given) };
  const base = resourceUrl(given);
  return { source: decodeUi(readResource(base), base.href), base };
}

/** The file that GTK is about to read. Undefined if it is missing or malformed, which GTK has its own error for. */
export function fileFrom(origin: Origin, given: string | Uint8Array): UiFile | undefined {
  let input: UiInput;
  let document: UiDocument;
  try {
    input = read(origin, given);
    document = parseUi(input.source);
  } catch (error) {
    const isFault = error instanceof UiError || error instanceof XmlError;
    // GTK has no limits of its own, and would overflow its stack.
    if (!isFault || error.message.includes("deeper than the limit")) throw error;
    return undefined;
  }
  // This throws for a malformed list item template, which GTK would find only when it shows a row.
  return new UiFile(input, document);
}

/** The file with only the objects that have these ids, on the lines that they had. */
export function partOf(file: UiFile, ids: readonly unknown[]): UiFile {
  const holds = (element: UiElement): boolean => ids.includes(attribute(element, "id")) || element.children.some(holds);
  const others = file.document.root.children.filter((element) => !holds(element));
  const text = applyEdits(file.source.text, others.map(removal));
  return new UiFile({ source: new UiSource(file.source.file, text), base: file.base });
}

/**
 * Throws for what would end or hang the process. Returns the text to build in the file's place, if it needs another.
 * @param mayRewrite Whether the builder's scope is Girder's own.
 */
export function guard(file: UiFile, mayRewrite: boolean, builder?: Gtk.Builder): string | undefined {
  const { types } = file.summary;
  for (const name of types) resolveType(name);
  const { relativeFiles } = checkForBuild(file, { onlyFatal: true, externals: knownTo(builder, file) });
  startLibrariesOf(types);
  prepareTemplatesOf(types);
  const edits = mayRewrite ? bindingEdits(file) : [];
  const xml = rewrite(file, relativeFiles, edits);
  return edits.length > 0 ? xml : undefined;
}

/** The class of each object that the file names, and that the builder has from before. */
function knownTo(builder: Gtk.Builder | undefined, { document }: UiFile): Map<string, string> {
  const known = new Map<string, string>();
  if (!builder || countObjects(builder) === 0) return known;
  walk(document.root, ({ name, text }) => {
    const object = name === "property" && builder.getObject(text.trim());
    if (object) known.set(text.trim(), c.typeName(gtypeOf(object)));
  });
  return known;
}

/** Runs a build, and gives its criticals and warnings their lines. A `GError` stays one. */
export function watchPlainBuild(builder: Gtk.Builder, file: UiFile, build: () => unknown): unknown {
  let result: unknown;
  // The objects of a second file take the places of the first's that have no id, so counting them tells nothing.
  const isFirst = countObjects(builder) === 0;
  const countBuilt = () => (isFirst ? countObjects(builder) - Number(file.summary.template !== undefined) : undefined);
  const outcome = watchBuild(() => (result = build()), countBuilt);
  const critical = criticalOf(outcome);
  if (critical) throw refusalOf(file, critical, outcome.error);
  printWarnings(file, outcome.warnings);
  if (outcome.error !== undefined) throw outcome.error;
  return result;
}
