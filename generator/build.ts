import { analyse } from "./analyse/index.js";
import { emitDeclarations } from "./emit/declarations.js";
import { docLinksOf, type DocLinks } from "./emit/doc-links.js";
import { emitModule } from "./emit/module.js";
import { APART, BY_NAME, emitRedirect, type Joining, REDIRECT_FILE, REDIRECTING } from "./emit/redirect.js";
import { GeneratorError } from "./errors.js";
import { Loader, VersionConflict } from "./load.js";
import { idOf } from "./namespace-id.js";
import type { Places } from "./options.js";
import type { Namespace } from "./parse/model.js";
import { DEFAULT_FOLDER, type NamespaceReport, type Report } from "./report.js";
import { resolveTargets, strayTargetWarnings } from "./targets.js";

export interface Progress {
  readonly stage: "reading" | "writing" | "formatting";
  /** A namespace's id, or a file's name. */
  readonly subject: string;
}

export interface Order extends Places {
  /** The namespaces that the run is for. */
  readonly ids: readonly string[];
  /** Those that are brought up to date beside them, if they can be. */
  readonly others: readonly string[];
  readonly targets: readonly string[];
  readonly isFormatted: boolean;
  /** What the output folder holds. */
  readonly earlier: Report["namespaces"];
}

export interface Build {
  /** By file name. */
  readonly files: Map<string, Buffer>;
  readonly reports: Readonly<Record<string, NamespaceReport>>;
  readonly inputs: Readonly<Record<string, string>>;
  /** By id, why each of the others could not be rebuilt. One that needs another version of a namespace is not here. */
  readonly unbuilt: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
}

function loadOthers(loader: Loader, ids: readonly string[]): Record<string, string> {
  const unbuilt: Record<string, string> = {};
  for (const id of ids) {
    try {
      loader.add(id);
    } catch (error) {
      if (!(error instanceof GeneratorError)) throw error;
      if (!(error instanceof VersionConflict)) unbuilt[id] = error.message.split("\n")[0] ?? "";
    }
  }
  return unbuilt;
}

function emit(
  namespaces: readonly Namespace[],
  targets: ReadonlyMap<string, string>,
  { out, isFormatted }: Order,
  onProgress: (progress: Progress) => void,
): Pick<Build, "files" | "reports"> {
  const files = new Map<string, Buffer>();
  const reports: Record<string, NamespaceReport> = {};
  /** For each namespace, its own links and those of all that it includes. */
  const links = new Map<string, DocLinks[]>();
  const included = new Map<string, string[]>();
  const joining = joiningOf(out, namespaces.map(idOf));
  // Prettier may change the layout that the runtime reads.
  const areRead = out === DEFAULT_FOLDER && !isFormatted;
  for (const plan of analyse(namespaces, targets)) {
    onProgress({ stage: "writing", subject: idOf(plan) });
    const visible = [...new Set([docLinksOf(plan), ...plan.includes.flatMap((name) => links.get(name) ?? [])])];
    links.set(plan.name, visible);
    const imports = [...new Set(plan.includes.flatMap((name) => [...(included.get(name) ?? []), name]))];
    included.set(plan.name, imports);
    files.set(`${plan.name}.js`, Buffer.from(emitModule(plan, { names: imports, areRead })));
    files.set(`${plan.name}.d.ts`, emitDeclarations(plan, visible, joining));
    const target = targets.get(plan.name);
    reports[idOf(plan)] = { bound: plan.bound, ...(target && { target }), skipped: plan.skipped };
  }
  if (joining === REDIRECTING) files.set(REDIRECT_FILE, Buffer.from(emitRedirect([...included.keys()])));
  return { files, reports };
}

function joiningOf(out: string, ids: readonly string[]): Joining {
  if (out === DEFAULT_FOLDER) return BY_NAME;
  // Only a folder with GTK 4 in it has all that the package's own types name.
  return ids.includes("Gtk-4.0") && ids.includes("GObject-2.0") ? REDIRECTING : APART;
}

/** Runs the three stages, in memory. */
export function build(order: Order, onProgress: (progress: Progress) => void): Build {
  const loader = new Loader(order.folders, (subject) => onProgress({ stage: "reading", subject }));
  for (const id of order.ids) loader.add(id);
  const ordered = loader.loaded.inputs;
  const unbuilt = loadOthers(loader, order.others);
  const { namespaces, inputs } = loader.loaded;
  const earlier = Object.fromEntries(Object.entries(order.earlier).filter(([id]) => id in inputs && !(id in ordered)));
  const targets = resolveTargets(namespaces, { given: order.targets, stored: order.stored, earlier });
  const warnings = strayTargetWarnings([...Object.keys(inputs), ...(order.stored.namespaces ?? [])], order.stored);
  const emitted = emit(namespaces, targets, order, onProgress);
  return { ...emitted, inputs, unbuilt, warnings };
}
