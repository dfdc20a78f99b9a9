import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { distance } from "fastest-levenshtein";
import { DEFAULT_NAMESPACES, RELEASED_TOGETHER } from "../gir/namespaces.js";
import { GeneratorError, OptionError } from "./errors.js";
import { findGir, installedNamespaces } from "./locate.js";
import { NAMESPACE_NAME, parseId } from "./namespace-id.js";

const WRONG_ID = (id: unknown): string => `${JSON.stringify(id)} is not a namespace and its version, such as Gtk-4.0`;

/** `"girder": { "namespaces": [...] }` in the nearest `package.json`. */
function configuredNamespaces(folder: string): string[] | undefined {
  const file = join(folder, "package.json");
  if (!existsSync(file)) return dirname(folder) === folder ? undefined : configuredNamespaces(dirname(folder));
  let girder: unknown;
  try {
    ({ girder = {} } = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as { girder?: unknown });
  } catch (error) {
    throw new GeneratorError(`this is not valid JSON: ${(error as Error).message}`, { file });
  }
  if (typeof girder !== "object" || girder === null || Array.isArray(girder)) {
    throw new GeneratorError('"girder" must be an object such as { "namespaces": ["Gtk-4.0"] }', { file });
  }
  const slip = Object.keys(girder).find((key) => key !== "namespaces" && distance(key, "namespaces") <= 2);
  if (slip) throw new GeneratorError(`"girder" has no setting "${slip}". Did you mean "namespaces"?`, { file });
  const { namespaces } = girder as { namespaces?: unknown };
  if (namespaces === undefined) return undefined;
  if (!Array.isArray(namespaces) || namespaces.length === 0) {
    throw new GeneratorError('"girder.namespaces" must be a list such as ["Gtk-4.0", "Adw-1"]', { file });
  }
  const wrong = namespaces.findIndex((id) => typeof id !== "string" || !parseId(id));
  if (wrong !== -1) throw new GeneratorError(`in "girder.namespaces", ${WRONG_ID(namespaces[wrong])}`, { file });
  return namespaces as string[];
}

/** The ids of the namespaces to generate: those given, else the app's, else the default ones. */
export function chooseNamespaces(given: readonly string[], cwd: string, folders: readonly string[]): string[] {
  for (const id of given) {
    if (parseId(id)) continue;
    const versions = installedNamespaces(folders).filter((other) => other.startsWith(`${id}-`));
    throw new OptionError(`${WRONG_ID(id)}.${versions.length ? ` Did you mean ${versions.join(" or ")}?` : ""}`);
  }
  const { required, ifInstalled } = DEFAULT_NAMESPACES;
  const defaults = (): string[] => [...required, ...ifInstalled.filter((id) => findGir(id, folders))];
  return [...new Set(given.length ? given : (configuredNamespaces(cwd) ?? defaults()))].sort();
}

/** From `Gtk=4.6` and the like, the newest version of each namespace. One for Gtk holds for Gdk and Gsk too. */
export function parseTargets(targets: readonly string[]): Map<string, string> {
  const given = targets.map((target): [string, string] => {
    const [name = "", version = "", ...rest] = target.split("=");
    if (NAMESPACE_NAME.test(name) && /^\d+(\.\d+)*$/.test(version) && rest.length === 0) return [name, version];
    throw new OptionError(`the target "${target}" is not a namespace and a version, such as Gtk=4.6`);
  });
  const implied = given.flatMap(([name, version]) =>
    (RELEASED_TOGETHER.find((group) => group.includes(name)) ?? []).map((other): [string, string] => [other, version]),
  );
  return new Map([...implied, ...given]);
}
