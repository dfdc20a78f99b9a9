/* The namespaces that an app uses, which the user's system has to have. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

import { compareVersions, parseId } from "../../../generator/namespace-id.js";
import { typelibFolders } from "../../cli/system/probes.js";
import { bindingsIn } from "../bindings.js";
import type { Bundle } from "../bundle/index.js";
import { filesBelow, isVisible } from "../bundle/named-files.js";
import type { Packages } from "../packages.js";
import type { ShippedApp } from "../shipped-app.js";
import { byCodeUnits } from "../text.js";

export interface UsedNamespace {
  /** Such as `Gtk-4.0`. */
  readonly id: string;
  readonly name: string;
  /** The oldest release that has all that the bindings declare, such as `4.8`, where they tell. */
  readonly oldest?: string | undefined;
  /** Sonames. */
  readonly libraries: readonly string[];
}

/** By name, the newest installed version of each namespace: the one that loads when none is asked for. */
function installedTypelibs(): Map<string, string> {
  const ids = typelibFolders()
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder) : []))
    .flatMap((file) => parseId(file.replace(/\.typelib$/, "")) ?? [])
    .sort((a, b) => compareVersions(a.version, b.version));
  return new Map(ids.map(({ name, version }) => [name, version]));
}

/** Those that load with no bindings: for a class in a `.ui` file, or by node-gtk's `require`. */
function unboundNamespaces(interfaces: readonly string[], programs: readonly string[]): UsedNamespace[] {
  const installed = installedTypelibs();
  const matchesIn = (files: readonly string[], pattern: RegExp): RegExpExecArray[] =>
    files.flatMap((file) => [...readFileSync(file, "utf8").matchAll(pattern)]);
  const longestFirst = [...installed.keys()].sort((a, b) => b.length - a.length);
  const byClass = matchesIn(interfaces, /<(?:object[^>]*\bclass|template[^>]*\bparent)=["'](\w+)/g).map(
    ([, type = ""]) => [longestFirst.find((name) => type.startsWith(name) && /[A-Z]/.test(type.charAt(name.length)))],
  );
  const required = matchesIn(programs, /\.require\(\s*["'](\w+)["'](?:\s*,\s*["']([\d.]+)["'])?/g).map((one) =>
    one.slice(1),
  );
  return [...required, ...byClass].flatMap(([name = "", version = installed.get(name)]) =>
    version ? [{ id: `${name}-${version}`, name, libraries: [] }] : [],
  );
}

/** Those that the app or Girder names. The system's packages see to what these include, but for the oldest GTK. */
export function namespacesOf(app: ShippedApp, bundle: Bundle, packages: Packages): UsedNamespace[] {
  const modules = [...bundle.modules];
  const generated = new Map(modules.flatMap(([file]) => [bindingsIn(file) ?? []].flat().map((one) => [file, one])));
  const named = new Set(modules.flatMap(([file, imports]) => (generated.has(file) ? [] : imports)));
  const bound = [...generated].filter(([file, { name }]) => named.has(file) || ["Gtk", "Adw"].includes(name));

  const resources = join(app.root, "data/resources");
  const files = [...bundle.files.values(), ...(existsSync(resources) ? filesBelow(resources, isVisible) : [])];
  const isNodeGtk = (file: string): boolean => packages.holding(file)?.name === "node-gtk";
  const unbound = unboundNamespaces(
    files.filter((file) => extname(file) === ".ui"),
    modules.filter(([file, imports]) => !isNodeGtk(file) && imports.some(isNodeGtk)).map(([file]) => file),
  ).filter(({ name }) => ![...generated.values()].some((one) => one.name === name));
  const all = new Map([...unbound, ...bound.map(([, one]) => one)].map((one) => [one.id, one]));
  return [...all.values()].sort((a, b) => byCodeUnits(a.id, b.id));
}
