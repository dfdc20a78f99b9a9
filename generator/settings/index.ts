/* `girder settings`: checks GSettings schemas, and keeps their typed companions up to date. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { writeFileAtomic } from "../../src/files/index.js";
import { childrenNamed, faultOfFile, XmlError, type Fault } from "../../src/xml/index.js";
import { formatCompanion } from "../ui/companion/format.js";
import { isFolder } from "../ui/inputs.js";
import { companionPathOf, companionText, isCompanion } from "./companion.js";
import { compileSchemas } from "./compile.js";
import { readSchemaFile, withDependencies, type SchemaFile } from "./schema-file.js";

export interface SchemaOutcome {
  readonly companion: string;
  readonly faults: readonly Fault[];
  /** With an error among the faults it is "failed", and an earlier companion stays as it is. */
  readonly state: "current" | "written" | "stale" | "missing" | "failed";
}

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(folder)
    .filter((name) => pattern.test(name) && !name.startsWith("."))
    .sort()
    .map((name) => join(folder, name));

/** Takes files and folders. A fault in one file does not hold up the others. With `check`, nothing is written. */
export async function refreshSchemaCompanions(inputs: readonly string[], check = false): Promise<SchemaOutcome[]> {
  const files = inputs.flatMap((input) => {
    const found = isFolder(input) ? filesIn(input, /\.gschema\.xml$/) : [];
    return found.length > 0 ? found : [input];
  });
  const neighbours = new Map<string, SchemaFile[]>();
  const outcomes: SchemaOutcome[] = [];
  for (const name of new Set(files)) {
    const companion = companionPathOf(name);
    try {
      const file = readSchemaFile(resolve(name), name);
      if (!neighbours.has(dirname(name))) neighbours.set(dirname(name), readFolder(dirname(name)));
      const others = neighbours.get(dirname(name))!.filter(({ path }) => path !== file.path);
      outcomes.push({ companion, ...(await refreshFile(file, others, companion, check)) });
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      outcomes.push({ companion, faults: [error.fault], state: "failed" });
    }
  }
  return outcomes;
}

/** The files that may define what a schema names. One that cannot be read defines nothing. */
function readFolder(folder: string): SchemaFile[] {
  return filesIn(folder, /\.(gschema|enums)\.xml$/).flatMap((name) => {
    try {
      return readSchemaFile(resolve(name), name);
    } catch (error) {
      if (error instanceof XmlError) return [];
      throw error;
    }
  });
}

async function refreshFile(
  file: SchemaFile,
  neighbours: readonly SchemaFile[],
  companion: string,
  check: boolean,
): Promise<Omit<SchemaOutcome, "companion">> {
  const files = withDependencies([file], neighbours);
  const { faults } = compileSchemas(files);
  if (faults.some(({ severity }) => severity === "error")) return { faults, state: "failed" };
  // A file of enums alone has nothing to load.
  if (childrenNamed(file.root, "schema").length === 0) return { faults, state: "current" };
  try {
    const text = await formatCompanion(companionText(file, files), resolve(companion));
    return { faults, state: store(companion, text, check) };
  } catch (error) {
    return { faults: [...faults, faultOfFile(companion, (error as Error).message)], state: "failed" };
  }
}

function store(path: string, text: string, check: boolean): SchemaOutcome["state"] {
  const existing = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  // Git may have changed the line ends.
  if (existing?.replaceAll("\r\n", "\n") === text.replaceAll("\r\n", "\n")) return "current";
  if (existing !== undefined && !isCompanion(existing)) {
    throw new Error("Girder did not write this file, and will not overwrite it. Move it away or remove it.");
  }
  if (check) return existing === undefined ? "missing" : "stale";
  writeFileAtomic(path, text);
  return "written";
}
