import { analyse } from "./analyse/index.js";
import { emitDeclarations } from "./emit/declarations.js";
import { docLinksOf, type DocLinks } from "./emit/doc-links.js";
import { emitModule } from "./emit/module.js";
import { OptionError } from "./errors.js";
import { loadNamespaces } from "./load.js";
import { idOf } from "./namespace-id.js";
import { parseTargets } from "./options.js";
import type { NamespaceReport } from "./report.js";

export interface Progress {
  readonly stage: "reading" | "writing" | "formatting";
  /** A namespace's id, or a file's name. */
  readonly subject: string;
}

export interface Build {
  /** By file name. */
  readonly files: Map<string, string>;
  readonly reports: Readonly<Record<string, NamespaceReport>>;
  readonly inputs: Readonly<Record<string, string>>;
}

/** Runs the three stages, in memory. */
export function build(
  ids: readonly string[],
  folders: readonly string[],
  targets: readonly string[],
  onProgress: (progress: Progress) => void,
): Build {
  const { namespaces, inputs } = loadNamespaces(ids, folders, (subject) => onProgress({ stage: "reading", subject }));
  const names = namespaces.map((namespace) => namespace.name);
  const stray = targets.find((target) => !names.includes(target.split("=")[0] ?? ""));
  if (stray) throw new OptionError(`the target "${stray}" names none of the namespaces: ${names.sort().join(", ")}`);

  const files = new Map<string, string>();
  const reports: Record<string, NamespaceReport> = {};
  /** For each namespace, its own links and those of all that it includes. */
  const links = new Map<string, DocLinks[]>();
  const included = new Map<string, string[]>();
  for (const plan of analyse(namespaces, parseTargets(targets))) {
    onProgress({ stage: "writing", subject: idOf(plan) });
    const visible = [...new Set([docLinksOf(plan), ...plan.includes.flatMap((name) => links.get(name) ?? [])])];
    links.set(plan.name, visible);
    const imports = [...new Set(plan.includes.flatMap((name) => [...(included.get(name) ?? []), name]))];
    included.set(plan.name, imports);
    files.set(`${plan.name}.js`, emitModule(plan, imports));
    files.set(`${plan.name}.d.ts`, emitDeclarations(plan, visible));
    reports[idOf(plan)] = { bound: plan.bound, skipped: plan.skipped };
  }
  return { files, reports, inputs };
}
