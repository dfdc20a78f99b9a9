import { readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { ForeignFileError, writeFilesAtomic } from "../src/files/index.js";
import { digest, digestOfFile } from "./cache.js";
import { HEADER_START } from "./emit/text.js";
import { GeneratorError } from "./errors.js";
import { removeLeftovers } from "./interruption.js";
import { emitReport, parseReport, readReport, REPORT_FILE, type NamespaceReport, type Report } from "./report.js";

/** By file name, the digest of its content. */
export type Digests = Readonly<Record<string, string>>;

export interface Written {
  readonly report: Report;
  /** The ids of the earlier namespaces that were removed. */
  readonly removed: string[];
  readonly digests: Digests;
}

const nameOf = (id: string): string => id.slice(0, id.indexOf("-"));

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

/** Of the namespaces of an earlier run, those that still fit: nothing that they stand on is about to change. */
function stillValid(folder: string, ids: readonly string[], files: ReadonlyMap<string, string>): string[] {
  const earlier = new Set(ids.map(nameOf));
  const verdicts = new Map<string, boolean>();
  function fits(name: string): boolean {
    if (!verdicts.has(name)) {
      verdicts.set(name, false);
      const [code, types] = [`${name}.js`, `${name}.d.ts`].map((file) => readIfThere(join(folder, file)));
      const includes = [...(code ?? "").matchAll(/^import ["']\.\/(\w+)\.js["']/gm)].map((match) => match[1] ?? "");
      const verdict = files.has(`${name}.js`)
        ? code === files.get(`${name}.js`) && types === files.get(`${name}.d.ts`)
        : earlier.has(name) && code !== undefined && types !== undefined && includes.every(fits);
      verdicts.set(name, verdict);
    }
    return verdicts.get(name) === true;
  }
  return ids.filter((id) => fits(nameOf(id)));
}

/**
 * Writes the files and their report as one set, and then removes the namespaces of an earlier run that have no place
 * among them. With `keepOthers`, those that still fit stay.
 */
export function writeOutput(
  folder: string,
  files: ReadonlyMap<string, string>,
  reports: Readonly<Record<string, NamespaceReport>>,
  keepOthers: boolean,
): Written {
  const earlier = readReport(folder)?.namespaces ?? {};
  const others = Object.keys(earlier).filter((id) => !files.has(`${nameOf(id)}.js`));
  const kept = keepOthers ? stillValid(folder, others, files) : [];
  const keptReports = Object.fromEntries(Object.entries(earlier).filter(([id]) => kept.includes(id)));
  const report = { namespaces: { ...keptReports, ...reports } };
  const all = new Map([...files, [REPORT_FILE, emitReport(report)]]);
  const removed = others.filter((id) => !kept.includes(id));
  try {
    writeFilesAtomic(
      [...all].map(([name, text]) => [join(folder, name), text] as const),
      { isOurs: (existing, path) => isOurs(existing.toString(), path) },
    );
    for (const path of removed.flatMap((id) => [".js", ".d.ts"].map((end) => join(folder, nameOf(id) + end)))) {
      if (isOurs(readIfThere(path) ?? "", path)) rmSync(path);
    }
    removeLeftovers(folder);
  } catch (error) {
    if (error instanceof ForeignFileError) throw new GeneratorError(error.message);
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new GeneratorError(`the bindings cannot be written here (${error.message})`, { file: folder });
  }
  return { report, removed, digests: Object.fromEntries([...all].map(([name, text]) => [name, digest(text)])) };
}
