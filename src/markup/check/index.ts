import { templateOf, typeNamedBy } from "../summary.js";
import type { UiDocument } from "../tree.js";
import { Report, TooManyFaults } from "./report.js";
import type { CheckOptions, CheckResult } from "./result.js";
import { Scope } from "./scope.js";
import { checkInterface } from "./structure.js";
import type { TypeSource } from "./type-source.js";
import { Types } from "./types.js";

export type * from "./result.js";
export type * from "./type-source.js";

/** `<!-- girder-external: app GtkApplication -->` declares an object that the app passes to `loadUi`. */
const EXTERNAL = /<!--\s*girder-external:\s*(\S+)\s+(\S+?)\s*-->/dg;

/** Finds all that is wrong with a file, and the types of what it holds. */
export function checkUi({ source, root }: UiDocument, typeSource: TypeSource, options: CheckOptions = {}): CheckResult {
  const report = new Report(source, options, typeSource.gtkVersion);
  const types = new Types(typeSource, report);
  const objects = new Map<string, string | undefined>();
  const itemTypes = new Map<string, string>();
  const externals = new Map(options.externals);
  try {
    const template = templateOf(root);
    if (template) types.defineTemplate(template.class, template.parent);
    const scope = new Scope(report, types, root);
    for (const [id, { type, element }] of scope.ids) {
      if (element?.name !== "template") objects.set(id, type);
      const item = type === "GListStore" && element?.children.map(typeNamedBy).find(Boolean);
      if (item) itemTypes.set(id, item);
    }

    for (const match of options.loading ? [] : source.text.matchAll(EXTERNAL)) {
      types.resolve(match[2]!, match.indices![2]![0]);
      externals.set(match[1]!, match[2]!);
    }
    for (const [id, type] of externals) if (!scope.ids.has(id)) scope.ids.set(id, { type, approximate: true });
    checkInterface(scope, root);
  } catch (error) {
    if (!(error instanceof TooManyFaults)) throw error;
  }
  const { faults, signals, closures, relativeFiles, unknownTypes, notices, guarded } = report;
  const isFinal = report.isFinal && unknownTypes.size === 0;
  faults.sort((a, b) => a.line - b.line || a.column - b.column);
  return {
    faults,
    objects,
    itemTypes,
    externals,
    signals,
    closures,
    relativeFiles,
    unknownTypes,
    notices,
    guarded,
    isFinal,
  };
}
