/* The libraries on this machine, with or without generated bindings. */
import { loadedLibraries } from "./modules.js";
import { GI } from "./node-gtk.js";
import { constantOf, repository } from "./typelibs.js";

export { loadedLibraries, loadTypelib } from "./modules.js";
export { registerType } from "./typelibs.js";

/** The folders in which typelibs are looked for. Some may not exist. */
export function typelibFolders(): string[] {
  return GI.Repository_get_search_path();
}

/** What the names of a loaded library's types start with: `G` for Gio. */
export function typePrefixOf(library: string): string {
  return GI.Repository_get_c_prefix.call(repository, library)?.split(",")[0] ?? library;
}

/** "4.8.3", from the constants that a library names its version with. */
export function versionFrom(constant: (name: string) => unknown): string | undefined {
  const parts = ["MAJOR", "MINOR", "MICRO"].map((part) => constant(`${part}_VERSION`) ?? constant(`VERSION_${part}`));
  return parts[0] === undefined ? undefined : parts.filter((part) => part !== undefined).join(".");
}

/** Undefined for a library that is not loaded, or that does not say. */
export function installedVersion(library: string): string | undefined {
  return loadedLibraries().includes(library) ? versionFrom((name) => constantOf(library, name)) : undefined;
}
