/* Finds the types that a file names, and loads their libraries. */
import { readdirSync } from "node:fs";
import { gtypeNamed, loadTypelib, startLibrary } from "../../runtime/internal.js";
import { gi } from "../../runtime/host/node-gtk.js";
import { type TypeInfo, typeInfo } from "../../runtime/types/gtypes.js";

interface Typelib {
  readonly name: string;
  readonly version: string;
}

const GI = gi._GIRepository as typeof gi._GIRepository & {
  Repository_get_search_path(): string[];
  Repository_get_c_prefix(this: object, namespace: string): string | null;
  registered_type_info_get_g_type(info: object): bigint;
  InfoType: Record<"ENUM" | "FLAGS" | "BOXED" | "INTERFACE", number>;
};

let installed: Typelib[] | undefined;
const failures = new Map<string, Error>();

/** The newest version of each comes first: it is the one for GTK 4, where there are several. */
function installedTypelibs(): Typelib[] {
  return (installed ??= GI.Repository_get_search_path()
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
    if (!isPrefix(name, typeName) || name in gi._cache || failures.has(key)) continue;
    try {
      loadTypelib(name, version);
    } catch (error) {
      failures.set(key, error as Error);
    }
  }
}

/** Loading a library registers its classes. Its enums and records wait until they are first used. */
function registerOnDemand(typeName: string): void {
  const repository = GI.Repository_get_default();
  const { ENUM, FLAGS, BOXED, STRUCT, UNION, OBJECT, INTERFACE } = GI.InfoType;
  for (const namespace of Object.keys(gi._cache)) {
    const prefix = GI.Repository_get_c_prefix.call(repository, namespace)?.split(",")[0] ?? namespace;
    if (!isPrefix(prefix, typeName)) continue;
    const info = GI.Repository_find_by_name.call(repository, namespace, typeName.slice(prefix.length));
    if (info && [ENUM, FLAGS, BOXED, STRUCT, UNION, OBJECT, INTERFACE].includes(GI.BaseInfo_get_type.call(info))) {
      GI.registered_type_info_get_g_type(info);
    }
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
    if (prefix && prefix in gi._cache) startLibrary(prefix);
  }
}

/** "4.8.3", for a library that is loaded. */
export function versionOf(library: string): string | undefined {
  const parts = ["MAJOR", "MINOR", "MICRO"].map(
    (part) => gi._cache[library]?.[`${part}_VERSION`] as number | undefined,
  );
  return parts[0] === undefined ? undefined : parts.join(".");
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
