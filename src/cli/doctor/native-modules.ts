import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { addonPath } from "../../package-root.js";
import { nodeAbi } from "../system/node-version.js";
import { installCommands } from "../system/package-manager.js";
import { whyNotLoading } from "../system/probes.js";
import { introspection } from "../system/requirements.js";
import { appManager } from "./app-manager.js";
import { failed, ok, type Finding } from "./finding.js";
import { probe } from "./probe.js";
import { rebuildCommands } from "./rebuild.js";

const NOT_BUILT = "is not built: its install script was not allowed to run, or failed";

/** Without the libraries that it links to, building a module again would not help. */
const remedyFor = (rebuild: string[]): string[] => (introspection.isMet() ? rebuild : installCommands([introspection]));

/** The folder of node-gtk, if it is installed. */
export function findNodeGtk(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve("node-gtk/package.json"));
  } catch {
    return undefined;
  }
}

export function checkNodeGtk(folder: string | undefined): Finding {
  const subject = "node-gtk";
  if (!folder) return failed(subject, "is not installed", [`${appManager().name} install`]);
  const builds = join(folder, "lib/binding");
  const isBuilt = (abi: string): boolean => existsSync(join(builds, abi, "node_gtk.node"));
  if (!isBuilt(nodeAbi)) {
    const others = existsSync(builds) ? readdirSync(builds).filter(isBuilt) : [];
    const detail = `was built for another Node (${others.join(", ")}), and this one needs ${nodeAbi}`;
    return failed(subject, others.length > 0 ? detail : NOT_BUILT, rebuildCommands("node-gtk"));
  }
  const { error } = probe(folder);
  if (error === undefined) return ok(subject, `loads (${nodeAbi})`);
  return failed(subject, `does not load: ${error}`, remedyFor(rebuildCommands("node-gtk", { fromSource: true })));
}

export function checkAddon(): Finding {
  const subject = "Girder's addon";
  const path = addonPath();
  const remedy = rebuildCommands("girder-gtk");
  if (!existsSync(path)) return failed(subject, NOT_BUILT, remedy);
  const error = whyNotLoading(path);
  return error === undefined ? ok(subject, "loads") : failed(subject, `does not load: ${error}`, remedyFor(remedy));
}
