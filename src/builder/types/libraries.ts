/* Finds the types that a file names, and loads their libraries. */
import { readdirSync } from "node:fs";
import type { BoundProperty } from "../../markup/check/index.js";
import { gtypeNamed, loadTypelib, propertyInfo, startLibrary } from "../../runtime/internal.js";
import {
  installedVersion,
  loadedLibraries,
  registerType,
  typelibFolders,
  typePrefixOf,
} from "../../runtime/host/libraries.js";
import { type TypeInfo, typeInfo } from "../../runtime/types/gtypes.js";

interface Typelib {
  readonly name: string;
  readonly version: string;
}

let installed: Typelib[] | undefined;
const failures = new Map<string, Error>();

/** The newest version of each comes first: it is the one for GTK 4, where there are several. */
function installedTypelibs(): Typelib[] {
  return (installed ??= typelibFolders()
    .flatMap(filesIn)
    .flatMap((file) => {
      const [, name, version] = /^(.+)-([\d.]+)\.typelib$/.exec(file) ?? [];
      return name && version ? [{ name, version }] : [];
    })
    .sort((a, b) => b.version.localeCompare(a.version, "en", { numeric: true })));
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // The search path may list folders that are not there.
    return [];
  }
}

const isPrefix = (library: string, typeName: string): boolean =>
  typeName.startsWith(library) && /[A-Z]/.test(typeName.charAt(library.length));

/** A type's name starts with that of its library. A version for GTK 3 is refused before any of its code runs. */
function loadLibrariesOf(typeName: string): void {
  for (const { name, version } of installedTypelibs()) {
    const key = `${name}-${version}`;
    if (!isPrefix(name, typeName) || loadedLibraries().includes(name) || failures.has(key)) continue;
    try {
      loadTypelib(name, version);
    } catch (error) {
      failures.set(key, error as Error);
    }
  }
}

/** Loading a library registers its classes. Its enums and records wait until they are first used. */
function registerOnDemand(typeName: string): void {
  for (const namespace of loadedLibraries()) {
    const prefix = typePrefixOf(namespace);
    if (isPrefix(prefix, typeName)) registerType(namespace, typeName.slice(prefix.length));
  }
}

/** The type of that name, if the app or an installed library has one. */
export function resolveType(name: string | undefined): TypeInfo | undefined {
  if (name === undefined || !/^[\w+-]+$/.test(name)) return undefined;
  if (!gtypeNamed(name)) loadLibrariesOf(name);
  if (!gtypeNamed(name)) registerOnDemand(name);
  const gtype = gtypeNamed(name);
  return gtype ? typeInfo(gtype) : undefined;
}

export function isA(name: string | undefined, ancestor: string): boolean {
  return resolveType(name)?.isA(ancestor) ?? false;
}

/** The name itself, then those of its ancestors. */
export function ancestryOf(name: string): string[] {
  const names = [name];
  for (let type = resolveType(name)?.parent; type; type = type.parent) names.push(type.facts.name);
  return names;
}

const LIBRARIES = [
  { prefix: "GtkSource", title: "GtkSourceView", version: "5" },
  { prefix: "Adw", title: "libadwaita", version: "1" },
  { prefix: "Gtk", title: "GTK", version: "4" },
] as const;

const libraryOf = (typeName: string) => LIBRARIES.find(({ prefix }) => isPrefix(prefix, typeName));

/** Runs the init functions that these classes count on. An app's class may have a library's prefix without it. */
export function startLibrariesOf(typeNames: readonly string[]): void {
  for (const name of new Set(typeNames.flatMap(ancestryOf))) {
    const prefix = libraryOf(name)?.prefix;
    if (prefix && loadedLibraries().includes(prefix)) startLibrary(prefix);
  }
}

/** Has the runtime hold what bindings write to these properties to their rules. */
export function guardBindings(bound: readonly BoundProperty[]): void {
  for (const { type, property } of bound) {
    const owner = resolveType(type);
    if (owner) propertyInfo(owner.gtype, property)?.check?.guard();
  }
}

/** "4.8.3", for a library that is loaded. */
export function versionOf(library: string): string | undefined {
  return installedVersion(library);
}

/** Why there may be no type of that name. */
export function explainMissing(typeName: string): string {
  const own = "If it is a class of the app, call register() on it first.";
  const library = libraryOf(typeName);
  if (library) {
    const version = versionOf(library.prefix);
    if (version) return `This system has ${library.title} ${version}, which lacks it.`;
    return `It needs ${library.title} ${library.version} and its typelib, which could not be loaded.`;
  }
  const failure = [...failures].find(([key]) => isPrefix(key.replace(/-[\d.]+$/, ""), typeName))?.[1];
  return failure ? `${failure.message.split("\n")[0]}.` : own;
}
