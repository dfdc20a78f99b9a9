/* What a run is to do: its arguments, over the choices that the app has stored. */
import { resolve } from "node:path";
import { DEFAULT_NAMESPACES, RELEASED_TOGETHER } from "../gir/namespaces.js";
import { OptionError } from "./errors.js";
import { findGir, installedNamespaces, searchPath } from "./locate.js";
import { describeWrongId, parseId, parseTarget } from "./namespace-id.js";
import { DEFAULT_FOLDER } from "./report.js";
import { readStoredChoices, type StoredChoices } from "./stored-choices.js";

export interface Places {
  readonly stored: StoredChoices;
  /** Where GIR files are looked for, in order. */
  readonly folders: readonly string[];
  /** The folder of the bindings. */
  readonly out: string;
}

/** Where the app in `cwd` has its GIR files and its bindings, unless the arguments say otherwise. */
export function choosePlaces(
  cwd: string,
  given: { readonly girDirs?: readonly string[] | undefined; readonly out?: string | undefined } = {},
): Places {
  const stored = readStoredChoices(cwd);
  const folders = searchPath([...(given.girDirs ?? []), ...stored.girDirs], cwd);
  return { stored, folders, out: resolve(cwd, given.out ?? stored.out ?? DEFAULT_FOLDER) };
}

/** The ids of the namespaces to generate: those given, else the app's, else the default ones. */
export function chooseNamespaces(given: readonly string[], cwd: string, folders: readonly string[]): string[] {
  for (const id of given) {
    if (parseId(id)) continue;
    const versions = installedNamespaces(folders).filter((other) => other.startsWith(`${id}-`));
    throw new OptionError(`${describeWrongId(id)}.${versions.length ? ` Did you mean ${versions.join(" or ")}?` : ""}`);
  }
  const { required, ifInstalled } = DEFAULT_NAMESPACES;
  const defaults = (): string[] => [...required, ...ifInstalled.filter((id) => findGir(id, folders))];
  return [...new Set(given.length ? given : (readStoredChoices(cwd).namespaces ?? defaults()))].sort();
}

/** From `Gtk=4.6` and the like, the newest version of each namespace. One for Gtk holds for Gdk and Gsk too. */
export function parseTargets(targets: readonly string[]): Map<string, string> {
  const given = targets.map((target): [string, string] => {
    const parsed = parseTarget(target);
    if (parsed) return [parsed.name, parsed.version];
    throw new OptionError(`the target "${target}" is not a namespace and a version, such as Gtk=4.6`);
  });
  const implied = given.flatMap(([name, version]) =>
    (RELEASED_TOGETHER.find((group) => group.includes(name)) ?? []).map((other): [string, string] => [other, version]),
  );
  return new Map([...implied, ...given]);
}
