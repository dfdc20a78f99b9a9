import { resolve } from "node:path";
import type { Progress } from "./build.js";
import { CacheSlot } from "./cache.js";
import { formatFile, prettierSettings } from "./format.js";
import { uninterrupted } from "./interruption.js";
import { installedNamespaces, searchPath } from "./locate.js";
import { chooseNamespaces, parseTargets } from "./options.js";
import { isIntact, writeOutput, type Digests } from "./output.js";
import { writePlaceholders } from "./placeholders.js";
import { DEFAULT_FOLDER, readReport, type Report } from "./report.js";

export { GeneratorError } from "./errors.js";
export type { Progress } from "./build.js";
export type { NamespaceReport, Report } from "./report.js";

export interface GenerateOptions {
  /** Such as `"Gtk-4.0"`. By default those in the app's `package.json`, else Gtk-4.0 and, if installed, Adw-1. */
  readonly namespaces?: readonly string[] | undefined;
  /** The folder to write to. By default where `girder-gtk/gi/*` resolves. */
  readonly out?: string | undefined;
  /** Folders to search before the system's. */
  readonly girDirs?: readonly string[] | undefined;
  /** Such as `"Gtk=4.6"`: leaves out all that is newer. */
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
  /** The namespaces of an earlier run that were removed. */
  readonly removed: readonly string[];
}

/**
 * Writes `<Name>.js`, `<Name>.d.ts` and `report.json` for the namespaces and all that they include.
 * A fault in the input is a {@link GeneratorError}, and leaves the earlier output as it was.
 */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const { namespaces = [], targets = [], onProgress = () => {} } = options;
  const cwd = resolve(options.cwd ?? ".");
  const out = resolve(cwd, options.out ?? DEFAULT_FOLDER);
  const folders = searchPath(options.girDirs, cwd);
  const ids = chooseNamespaces(namespaces, cwd, folders);
  const settings = options.format ? await prettierSettings(cwd) : undefined;
  // Naming a namespace adds it to the others. The app's list, or the default one, is all there is to be.
  const keepOthers = namespaces.length > 0;

  const slot = new CacheSlot<Digests>("output", [out, ids, [...parseTargets(targets)], settings, keepOthers]);
  const digests = options.force ? undefined : slot.read(folders);
  const earlier = digests && isIntact(out, digests) ? readReport(out) : undefined;
  const finish = (result: GenerateResult): GenerateResult => {
    if (out === DEFAULT_FOLDER) writePlaceholders(out, installedNamespaces(folders));
    return result;
  };
  if (earlier) return finish({ out, cached: true, report: earlier, removed: [] });

  // The stages load only now, which keeps a run that has nothing to do short.
  const { build } = await import("./build.js");
  const { files, reports, inputs } = build(ids, folders, targets, onProgress);
  for (const [name, text] of settings ? files : []) {
    onProgress({ stage: "formatting", subject: name });
    files.set(name, await formatFile(name, text, settings ?? {}));
  }
  const written = await uninterrupted(() => writeOutput(out, files, reports, keepOthers));
  slot.write({ inputs, value: written.digests });
  return finish({ out, cached: false, report: written.report, removed: written.removed });
}
