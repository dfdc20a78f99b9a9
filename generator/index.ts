import { resolve } from "node:path";
import type { Progress } from "./build.js";
import { CacheSlot } from "./cache.js";
import { formatFile, prettierSettings } from "./format.js";
import { uninterrupted } from "./interruption.js";
import { installedNamespaces } from "./locate.js";
import { chooseNamespaces, choosePlaces, parseTargets, type Places } from "./options.js";
import { isIntact, namespacesIn, removeAbandonedFiles, writeOutput, type Digests } from "./output.js";
import { writePlaceholders } from "./placeholders.js";
import { DEFAULT_FOLDER, readReport, type Report } from "./report.js";

export { GeneratorError } from "./errors.js";
export type { Progress } from "./build.js";
export type { NamespaceReport, Report } from "./report.js";

export interface GenerateOptions {
  /** Such as `"Gtk-4.0"`. By default those in the app's `package.json`, else Gtk-4.0 and, if installed, Adw-1. */
  readonly namespaces?: readonly string[] | undefined;
  /** The folder to write to. By default the app's `girder.out`, else where `girder-gtk/gi/*` resolves. */
  readonly out?: string | undefined;
  /** Folders to search before the app's `girder.girDirs` and the system's. */
  readonly girDirs?: readonly string[] | undefined;
  /** Such as `"Gtk=4.6"`: leaves out all that is newer. Each comes before the app's `girder.target`. */
  readonly targets?: readonly string[] | undefined;
  /** Runs Prettier on the output, with the app's settings. */
  readonly format?: boolean | undefined;
  /** Ignores the cache. */
  readonly force?: boolean | undefined;
  /** The app's folder, from which paths and settings are resolved. By default the current one. */
  readonly cwd?: string | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface GenerateResult {
  /** The folder that holds the bindings. */
  readonly out: string;
  /** Nothing had changed, so nothing was written. */
  readonly cached: boolean;
  /** What `report.json` holds. */
  readonly report: Report;
  /** The namespaces of an earlier run that were removed, because they stand on a version that has been replaced. */
  readonly removed: readonly string[];
  /** What the run went on in spite of: an unknown setting, or an earlier namespace that it could not rebuild. */
  readonly warnings: readonly string[];
}

interface CachedRun {
  readonly digests: Digests;
  readonly warnings: readonly string[];
}

/** An app's namespaces belong in its own folder, and in one that has bindings. A new one gets just what was named. */
function listedFor({ out, stored }: Places, earlier: Report["namespaces"]): readonly string[] {
  const isTheApps = out === (stored.out ?? DEFAULT_FOLDER) || Object.keys(earlier).length > 0;
  return (isTheApps && stored.namespaces) || [];
}

/**
 * Writes `<Name>.js`, `<Name>.d.ts` and `report.json` for the namespaces and all that they include, and
 * rebuilds those that the folder holds already.
 * A fault in the input is a {@link GeneratorError}, and leaves the earlier output as it was.
 */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const { namespaces = [], targets = [], onProgress = () => {} } = options;
  const cwd = resolve(options.cwd ?? ".");
  const places = choosePlaces(cwd, options);
  const { out, folders, stored } = places;
  const ids = chooseNamespaces(namespaces, cwd, folders);
  const settings = options.format ? await prettierSettings(cwd) : undefined;
  removeAbandonedFiles(out);
  const finish = (result: GenerateResult): GenerateResult => {
    if (out === DEFAULT_FOLDER) writePlaceholders(out, installedNamespaces(folders));
    return { ...result, warnings: [...stored.warnings, ...result.warnings] };
  };

  const key = [out, ids, [...parseTargets(targets)], stored.namespaces, stored.targets, settings];
  const slot = new CacheSlot<CachedRun>("output", key);
  const cached = options.force ? undefined : slot.read(folders);
  const report = cached && isIntact(out, cached.digests) && readReport(out);
  if (report) return finish({ out, cached: true, report, removed: [], warnings: cached.warnings });

  // The stages load only now, which keeps a run that has nothing to do short.
  const { build } = await import("./build.js");
  const earlier = namespacesIn(out);
  const others = [...new Set([...listedFor(places, earlier), ...Object.keys(earlier)])];
  const built = build({ ids, others, targets, earlier, isFormatted: Boolean(settings), ...places }, onProgress);
  for (const [name, content] of settings ? built.files : []) {
    onProgress({ stage: "formatting", subject: name });
    built.files.set(name, Buffer.from(await formatFile(name, content.toString(), settings ?? {})));
  }
  const { digests, ...written } = await uninterrupted(() => writeOutput(out, earlier, built));
  const unbuilt = Object.entries(built.unbuilt).map(([id, cause]) =>
    id in written.report.namespaces
      ? `${id} stays as it was, and may be out of date: ${cause}`
      : `${id} was not generated: ${cause}`,
  );
  const warnings = [...built.warnings, ...unbuilt];
  // What could not be read may be there next time, and the cache would not notice.
  if (unbuilt.length === 0) slot.write({ inputs: built.inputs, value: { digests, warnings } });
  return finish({ out, cached: false, ...written, warnings });
}
