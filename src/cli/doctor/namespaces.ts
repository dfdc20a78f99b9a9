import { existsSync } from "node:fs";
import { join } from "node:path";
import { reliesOnBaseline } from "../../../generator/baseline.js";
import { findGir } from "../../../generator/locate.js";
import { nameOf } from "../../../generator/namespace-id.js";
import type { Places } from "../../../generator/options.js";
import { generatedNamespaces } from "../../../generator/report.js";
import { PACKAGES } from "../../../gir/namespaces.js";
import { bindingsIn } from "../../ship/bindings.js";
import { findPackageManager, installCommands } from "../system/package-manager.js";
import { hasTypelib } from "../system/probes.js";
import { appManager } from "./app-manager.js";
import { failed, ok, warning, type Finding } from "./finding.js";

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
  const finding = checkFiles("GIR files", "gir", ids, (id) => findGir(id, folders) !== undefined);
  if (!reliesOnBaseline(folders)) return finding;
  return warning(finding.subject, `${finding.detail}. The baseline bindings serve meanwhile`, finding.remedy);
}

export function checkTypelibs(ids: readonly string[]): Finding {
  return checkFiles("Typelibs", "typelib", ids, hasTypelib);
}

/** `wanted` are the app's namespaces, and `versions` the releases that load, by the namespace's name. */
export function checkBindings(
  wanted: readonly string[],
  { out, folders }: Places,
  versions: Readonly<Record<string, string | undefined>>,
): Finding {
  const remedy = [`${appManager().exec} girder generate`];
  const generated = generatedNamespaces(out);
  const moduleOf = (id: string): string => join(out, `${nameOf(id)}.js`);
  const missing = wanted.filter((id) => !generated.includes(id) || !existsSync(moduleOf(id)));
  if (missing.length > 0) return failed("Bindings", `not generated: ${missing.join(", ")}`, remedy);

  const versioned = ["Gtk-4.0", "Adw-1"]
    .filter((id) => generated.includes(id) && existsSync(moduleOf(id)))
    .flatMap((id) => bindingsIn(moduleOf(id)) ?? []);
  const stale = versioned.filter(({ name, madeFrom }) => {
    return madeFrom && versions[name] && !`${versions[name]}.`.startsWith(`${madeFrom}.`);
  });
  if (stale.length > 0) {
    const details = stale.map(
      ({ name, madeFrom }) => `made for ${name} ${madeFrom}, and this system has ${versions[name]}`,
    );
    // With no GIR files there are no better ones to be had.
    return reliesOnBaseline(folders)
      ? warning("Bindings", details.join("; "), [])
      : failed("Bindings", details.join("; "), remedy);
  }
  const made = versioned.flatMap(({ name, oldest }) => (oldest ? [`${name} ${oldest}`] : []));
  return ok("Bindings", `made for ${(made.length > 0 ? made : wanted).join(", ")}`);
}
