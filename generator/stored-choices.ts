/* The `girder` key of an app's package.json. girder.schema.json describes it for editors. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { closest, distance } from "fastest-levenshtein";
import { GeneratorError } from "./errors.js";
import { describeWrongId, parseId, parseTarget } from "./namespace-id.js";

/** The choices that an app has stored. Its paths are absolute. */
export interface StoredChoices {
  /** The package.json that holds them, if there is one. */
  readonly file: string | undefined;
  readonly namespaces: readonly string[] | undefined;
  /** Such as `"Gtk=4.6"`. */
  readonly targets: readonly string[];
  readonly girDirs: readonly string[];
  readonly out: string | undefined;
  /** One for each key that Girder does not know. */
  readonly warnings: readonly string[];
}

type Settings = Readonly<Record<string, unknown>>;

/** By the path of each object under the key. */
export const KNOWN_KEYS: Readonly<Record<string, readonly string[]>> = {
  girder: ["namespaces", "target", "girDirs", "out", "app"],
  "girder.app": ["id", "name", "entry", "command", "categories", "mimeTypes", "keywords", "flatpak"],
  "girder.app.flatpak": ["runtime", "runtimeVersion", "sdk", "finishArgs"],
};

const isSettings = (value: unknown): value is Settings =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function unknownKeys(settings: unknown, path: string, file: string): string[] {
  const known = KNOWN_KEYS[path];
  if (!known || !isSettings(settings)) return [];
  return Object.keys(settings).flatMap((key) => {
    if (known.includes(key)) return unknownKeys(settings[key], `${path}.${key}`, file);
    // An editor may be told of the schema there.
    if (key === "$schema") return [];
    const near = closest(key, known);
    const isNear = distance(key, near) <= Math.max(2, near.length / 2);
    const advice = isNear ? `Did you mean "${near}"?` : `It knows ${known.map((one) => `"${one}"`).join(", ")}.`;
    return `${file}: "${path}" has no setting ${JSON.stringify(key)}, which is ignored. ${advice}`;
  });
}

function readKey(file: string): Settings {
  let girder: unknown;
  try {
    ({ girder = {} } = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as { girder?: unknown });
  } catch (error) {
    throw new GeneratorError(`this is not valid JSON: ${(error as Error).message}`, { file });
  }
  if (isSettings(girder)) return girder;
  throw new GeneratorError('"girder" must be an object such as { "namespaces": ["Gtk-4.0"] }', { file });
}

function readNamespaces({ namespaces }: Settings, file: string): string[] | undefined {
  if (namespaces === undefined) return undefined;
  if (!Array.isArray(namespaces) || namespaces.length === 0) {
    throw new GeneratorError('"girder.namespaces" must be a list such as ["Gtk-4.0", "Adw-1"]', { file });
  }
  const wrong = namespaces.findIndex((id) => typeof id !== "string" || !parseId(id));
  if (wrong === -1) return namespaces as string[];
  throw new GeneratorError(`in "girder.namespaces", ${describeWrongId(namespaces[wrong])}`, { file });
}

function readTargets({ target = [] }: Settings, file: string): string[] {
  // As a number, 4.10 would read as 4.1.
  const spelt = ([name, version]: [string, unknown]): unknown =>
    typeof version === "string" ? `${name}=${version}` : version;
  const targets = isSettings(target) ? Object.entries(target).map(spelt) : [target].flat();
  if (targets.every((one): one is string => typeof one === "string" && parseTarget(one) !== undefined)) return targets;
  const cause = `"girder.target" must be a list such as ["Gtk=4.6", "Adw=1.2"], got ${JSON.stringify(target)}`;
  throw new GeneratorError(cause, { file });
}

const isPath = (value: unknown): value is string => typeof value === "string" && value !== "";

function readGirDirs({ girDirs = [] }: Settings, file: string): string[] {
  const folders = [girDirs].flat();
  if (folders.every(isPath)) return folders.map((folder) => resolve(dirname(file), folder));
  throw new GeneratorError('"girder.girDirs" must be a list of folders, such as ["gir"]', { file });
}

function readOut({ out }: Settings, file: string): string | undefined {
  if (out === undefined || isPath(out)) return out && resolve(dirname(file), out);
  throw new GeneratorError('"girder.out" must be a folder, such as "gi"', { file });
}

function nearestManifest(folder: string): string | undefined {
  const file = join(folder, "package.json");
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder));
}

/** From the package.json that is nearest to a folder. */
export function readStoredChoices(cwd: string): StoredChoices {
  const file = nearestManifest(resolve(cwd));
  if (!file) return { file, namespaces: undefined, targets: [], girDirs: [], out: undefined, warnings: [] };
  const key = readKey(file);
  return {
    file,
    namespaces: readNamespaces(key, file),
    targets: readTargets(key, file),
    girDirs: readGirDirs(key, file),
    out: readOut(key, file),
    warnings: unknownKeys(key, "girder", file),
  };
}
