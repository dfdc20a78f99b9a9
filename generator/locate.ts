import { readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { distance } from "fastest-levenshtein";
import { PACKAGES } from "../gir/namespaces.js";
import { GeneratorError } from "./errors.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { parseId } from "./namespace-id.js";

const PREFIXES = ["/usr/local", "/usr", "/opt/homebrew", "/home/linuxbrew/.linuxbrew"];

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function listIn(variable: string): string[] {
  return (process.env[variable] ?? "").split(delimiter).filter(Boolean);
}

/** The folders to look for GIR files in: `girDirs`, then those of the system that exist. */
export function searchPath(girDirs: readonly string[] = [], cwd: string = process.cwd()): string[] {
  const given = girDirs.map((folder) => resolve(cwd, folder));
  const missing = given.find((folder) => !statOf(folder)?.isDirectory());
  if (missing) throw new GeneratorError("there is no such folder to search for GIR files", { file: missing });
  const parents = [
    ...listIn("XDG_DATA_DIRS"),
    ...PREFIXES.map((prefix) => join(prefix, "share")),
    // Debian keeps the GIRs that depend on the architecture apart.
    ...namesIn("/usr/lib")
      .filter((name) => name.includes("-linux-"))
      .map((name) => join("/usr/lib", name)),
  ];
  const system = [...listIn("GI_GIR_PATH"), ...parents.map((parent) => resolve(parent, "gir-1.0"))];
  return [...new Set([...given, ...system.filter((folder) => statOf(folder)?.isDirectory())])];
}

export function findGir(id: string, folders: readonly string[]): string | undefined {
  return folders.map((folder) => join(folder, `${id}.gir`)).find((path) => statOf(path)?.isFile());
}

/** The ids of all GIR files in the folders. */
export function installedNamespaces(folders: readonly string[]): string[] {
  const ids = folders.flatMap(namesIn).flatMap((name) => (name.endsWith(".gir") ? name.slice(0, -4) : []));
  return [...new Set(ids)].filter((id) => parseId(id) && findGir(id, folders)).sort();
}

export function readGir(file: string): Buffer {
  const size = statOf(file)?.size ?? 0;
  if (size > MAX_FILE_BYTES) {
    const [actual, limit] = [size, MAX_FILE_BYTES].map((bytes) => Math.ceil(bytes / 2 ** 20));
    throw new GeneratorError(`the file has ${actual} MiB, and the limit for a GIR file is ${limit} MiB`, { file });
  }
  try {
    return readFileSync(file);
  } catch (error) {
    throw new GeneratorError(`the file cannot be read (${(error as NodeJS.ErrnoException).code})`, { file });
  }
}

function packageAdvice(id: string): string {
  const [debian, fedora, arch, homebrew] = PACKAGES.find(([pattern]) => pattern.test(id))?.[1] ?? [];
  if (debian) {
    return `It is likely in the package ${debian} (Debian, Ubuntu), ${fedora} (Fedora), ${arch} (Arch) or ${homebrew} (Homebrew).`;
  }
  const guess = `lib${id.split("-")[0]?.toLowerCase()}`;
  return (
    `It is likely in the library's development package, such as ${guess}-dev. ` +
    `To find it: apt-file search ${id}.gir, dnf provides '*/${id}.gir' or pacman -F ${id}.gir.`
  );
}

/** Where a GIR file was looked for, what may have been meant, and where to get it. */
export function adviceOnMissing(id: string, folders: readonly string[]): string {
  const name = id.split("-")[0]?.toLowerCase();
  const near = installedNamespaces(folders).filter(
    (other) => other.split("-")[0]?.toLowerCase() === name || distance(other.toLowerCase(), id.toLowerCase()) < 2,
  );
  return [
    `Searched: ${folders.join(", ") || "/usr/share/gir-1.0, which does not exist"}`,
    ...(near.length ? [`Did you mean ${near.join(" or ")}?`] : []),
    packageAdvice(id),
    "A GIR file that lies elsewhere is found with --gir-dir.",
  ]
    .map((line) => `\n  ${line}`)
    .join("");
}
