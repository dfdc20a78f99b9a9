import { resolve } from "node:path";
import { OptionError } from "../../errors.js";
import { installedNamespaces } from "../../locate.js";
import { nameOf } from "../../namespace-id.js";
import { chooseNamespaces, choosePlaces, parseTargets } from "../../options.js";
import { loadPlans } from "../../plans.js";
import { readReport } from "../../report.js";
import { PlanBindings } from "./bindings.js";
import type { Bindings } from "./entry.js";

export interface BindingOptions {
  readonly cwd: string;
  readonly girDirs: readonly string[];
  /** As on the command line: "Gtk=4.6". */
  readonly targets: readonly string[];
}

/** The namespaces that have been generated or, before the first `girder generate`, those that it will write. */
export async function loadBindings({ cwd, girDirs, targets }: BindingOptions): Promise<Bindings> {
  const { folders: path, out, stored } = choosePlaces(cwd, { girDirs });
  const reports = Object.entries(readReport(out)?.namespaces ?? {});
  const cuts = reports.flatMap(([id, { target }]) => (target ? `${nameOf(id)}=${target}` : []));
  // What the command line says outranks the app's choice, and that what the bindings were last cut to.
  const versions = new Map([cuts, stored.targets, targets].flatMap((list) => [...parseTargets(list)]));
  const installed = installedNamespaces(path);
  const generated = reports.map(([id]) => id).filter((id) => installed.includes(id));
  const chosen = generated.length > 0 ? generated : chooseNamespaces([], cwd, path);
  const namespaces = chosen.some((id) => id.startsWith("Gtk-")) ? chosen : ["Gtk-4.0", ...chosen];
  const given = [...girDirs, ...stored.girDirs].map((folder) => resolve(cwd, folder));
  const plans = await loadPlans({ namespaces, girDirs: given });
  const names = [...plans.map(({ name }) => name), ...installed.map((id) => id.split("-")[0])];
  const stray = targets.find((target) => !names.includes(target.split("=")[0]));
  if (stray) throw new OptionError(`the target "${stray}" names no namespace. Write it as in Gtk=4.6 or Adw=1.2`);
  return new PlanBindings(plans, versions, installed);
}
