import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findGir } from "../../../generator/locate.js";
import { DEFAULT_FOLDER } from "../../../generator/report.js";
import { PACKAGES } from "../../../gir/namespaces.js";
import { findPackageManager, installCommands } from "../system/package-manager.js";
import { foldersIn, libraryVersion, outputOf } from "../system/probes.js";
import { failed, ok, type Finding } from "./finding.js";

/** The libraries whose bindings say which release they were made from, and their names for pkg-config. */
const VERSIONED = { "Gtk-4.0": "gtk4", "Adw-1": "libadwaita-1" };

/** How to get the package that holds a namespace, or else how to find out which one does. */
function remedyFor(ids: readonly string[], extension: string): string[] {
  const packagesOf = (id: string) => PACKAGES.find(([pattern]) => pattern.test(id))?.[1];
  const known = ids.flatMap((id) => {
    const [apt, dnf, pacman, brew] = packagesOf(id) ?? [];
    return apt && dnf && pacman && brew ? [{ packages: { apt, dnf, pacman, brew } }] : [];
  });
  const search = { apt: "apt-file search", dnf: "dnf provides", pacman: "pacman -F", brew: "brew search" };
  const manager = findPackageManager()?.name ?? "apt";
  const searches = ids
    .filter((id) => !packagesOf(id))
    .map((id) => `${search[manager]} ${manager === "dnf" ? `'*/${id}.${extension}'` : `${id}.${extension}`}`);
  return [...installCommands(known), ...searches];
}

function checkFiles(subject: string, extension: string, ids: readonly string[], exists: (id: string) => boolean) {
  const missing = ids.filter((id) => !exists(id));
  if (missing.length === 0) return ok(subject, ids.join(", "));
  const names = missing.map((id) => `${id}.${extension}`).join(", ");
  return failed(subject, `missing: ${names}`, remedyFor(missing, extension));
}

export function checkGirs(ids: readonly string[], folders: readonly string[]): Finding {
  return checkFiles("GIR files", "gir", ids, (id) => findGir(id, folders) !== undefined);
}

export function checkTypelibs(ids: readonly string[]): Finding {
  const triplets = existsSync("/usr/lib") ? readdirSync("/usr/lib").filter((name) => name.includes("-linux-")) : [];
  const libraries = [
    outputOf("pkg-config", "--variable=libdir", "gobject-introspection-1.0") || "/usr/local/lib",
    ...["/usr/lib", "/usr/lib64", "/opt/homebrew/lib"],
    ...triplets.map((name) => join("/usr/lib", name)),
  ];
  const folders = [...foldersIn("GI_TYPELIB_PATH"), ...libraries.map((folder) => join(folder, "girepository-1.0"))];
  const exists = (id: string): boolean => folders.some((folder) => existsSync(join(folder, `${id}.typelib`)));
  return checkFiles("Typelibs", "typelib", ids, exists);
}

const moduleOf = (id: string): string => join(DEFAULT_FOLDER, `${id.split("-")[0]}.js`);

/** Major and minor only: a micro release adds no API. The module is read as text, so no native code is needed. */
function generatedVersion(id: string): string | undefined {
  const text = readFileSync(moduleOf(id), "utf8");
  const parts = ["MAJOR", "MINOR"].map((part) => new RegExp(`\\b${part}_VERSION: (\\d+)`).exec(text)?.[1]);
  return parts.includes(undefined) ? undefined : parts.join(".");
}

/** `wanted` are the app's namespaces, and `generated` those that report.json lists. */
export function checkBindings(wanted: readonly string[], generated: readonly string[]): Finding {
  const remedy = ["npx girder generate"];
  const missing = wanted.filter((id) => !generated.includes(id) || !existsSync(moduleOf(id)));
  if (missing.length > 0) return failed("Bindings", `not generated: ${missing.join(", ")}`, remedy);

  const versions = Object.entries(VERSIONED)
    .filter(([id]) => generated.includes(id) && existsSync(moduleOf(id)))
    .map(([id, library]) => ({ name: id.split("-")[0], bound: generatedVersion(id), here: libraryVersion(library) }));
  const stale = versions.filter(({ bound, here }) => bound && here && !`${here}.`.startsWith(`${bound}.`));
  if (stale.length > 0) {
    const details = stale.map(({ name, bound, here }) => `made for ${name} ${bound}, and this system has ${here}`);
    return failed("Bindings", details.join("; "), remedy);
  }
  const made = versions.flatMap(({ name, bound }) => (bound ? [`${name} ${bound}`] : []));
  return ok("Bindings", `made for ${(made.length > 0 ? made : wanted).join(", ")}`);
}
