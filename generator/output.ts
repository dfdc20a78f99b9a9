import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { ForeignFileError, removeLeftovers, writeFilesAtomic } from "../src/files/index.js";
import type { Build } from "./build.js";
import { digest, digestOfFile } from "./cache.js";
import { withImportedIncludes } from "./emit/includes.js";
import { HEADER_START } from "./emit/text.js";
import { GeneratorError } from "./errors.js";
import { nameOf } from "./namespace-id.js";
import { emitReport, parseReport, readReport, REPORT_FILE, type Report } from "./report.js";

/** By file name, the digest of its content. */
export type Digests = Readonly<Record<string, string>>;

export interface Written {
  readonly report: Report;
  /** The ids of the earlier namespaces that were removed. */
  readonly removed: string[];
  readonly digests: Digests;
}

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

function isOurs(text: string, path: string): boolean {
  return basename(path) === REPORT_FILE ? parseReport(text) !== undefined : text.startsWith(HEADER_START);
}

export function isIntact(folder: string, digests: Digests): boolean {
  try {
    return Object.entries(digests).every(([name, hash]) => digestOfFile(join(folder, name)) === hash);
  } catch {
    return false;
  }
}

export function removeAbandonedFiles(folder: string): void {
  removeLeftovers(folder, (name) => name === REPORT_FILE || /^[\w-]+\.(js|d\.m?ts)$/.test(name));
}

/** The namespaces that a folder holds. One whose module the user has removed or replaced is not among them. */
export function namespacesIn(folder: string): Report["namespaces"] {
  const listed = Object.entries(readReport(folder)?.namespaces ?? {});
  return Object.fromEntries(
    listed.filter(([id]) =>
      readIfThere(join(folder, `${nameOf(id)}.js`))?.startsWith(`${HEADER_START} from ${id}.gir`),
    ),
  );
}

/** Of the namespaces that could not be rebuilt, those that still load: none of their includes changes its version. */
function stillLoading(folder: string, earlier: readonly string[], { reports, unbuilt, files }: Build): string[] {
  const loads = (id: string | undefined, chain: readonly string[]): boolean => {
    if (id === undefined || id in reports) return id !== undefined;
    if (!(id in unbuilt) || files.has(`${nameOf(id)}.js`) || chain.includes(id)) return false;
    const code = withImportedIncludes(readIfThere(join(folder, `${nameOf(id)}.js`)) ?? "");
    const includes = [...code.matchAll(/^import ["']\.\/(\w+)\.js["']/gm)].map(([, name]) => name);
    return includes.every((name) =>
      loads(
        earlier.find((other) => nameOf(other) === name),
        [...chain, id],
      ),
    );
  };
  return earlier.filter((id) => !(id in reports) && loads(id, []));
}

/**
 * Writes the files and their report as one set. A namespace of an earlier run goes only where it stands on a version
 * that another has replaced.
 */
export function writeOutput(folder: string, earlier: Report["namespaces"], build: Build): Written {
  const { files, reports } = build;
  const others = Object.keys(earlier).filter((id) => !files.has(`${nameOf(id)}.js`));
  const kept = stillLoading(folder, Object.keys(earlier), build);
  const keptReports = Object.fromEntries(Object.entries(earlier).filter(([id]) => kept.includes(id)));
  const report = { namespaces: { ...keptReports, ...reports } };
  const all = new Map([...files, [REPORT_FILE, Buffer.from(emitReport(report))]]);
  const removed = others.filter((id) => !kept.includes(id));
  try {
    writeFilesAtomic(
      [...all].map(([name, text]) => [join(folder, name), text] as const),
      { isOurs: (existing, path) => isOurs(existing.toString(), path) },
    );
    for (const path of removed.flatMap((id) => [".js", ".d.ts"].map((end) => join(folder, nameOf(id) + end)))) {
      if (isOurs(readIfThere(path) ?? "", path)) rmSync(path);
    }
  } catch (error) {
    if (error instanceof ForeignFileError) throw new GeneratorError(error.message);
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new GeneratorError(`the bindings cannot be written here (${error.message})`, { file: folder });
  }
  return { report, removed, digests: Object.fromEntries([...all].map(([name, text]) => [name, digest(text)])) };
}
