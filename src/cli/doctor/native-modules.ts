import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packageRoot } from "../../package-root.js";
import { nodeAbi } from "../system/node-version.js";
import { failed, ok, type Finding } from "./finding.js";
import { probe } from "./probe.js";
import { rebuildCommands } from "./rebuild.js";

const NOT_BUILT = "is not built: npm did not run its install script (ignore-scripts or allowScripts), or that failed";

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
  if (!folder) return failed(subject, "is not installed", ["npm install"]);
  const builds = join(folder, "lib/binding");
  const isBuilt = (abi: string): boolean => existsSync(join(builds, abi, "node_gtk.node"));
  if (!isBuilt(nodeAbi)) {
    const others = existsSync(builds) ? readdirSync(builds).filter(isBuilt) : [];
    const detail = `was built for another Node (${others.join(", ")}), and this one needs ${nodeAbi}`;
    return failed(subject, others.length > 0 ? detail : NOT_BUILT, rebuildCommands("node-gtk"));
  }
  const { error } = probe(folder);
  if (error === undefined) return ok(subject, `loads (${nodeAbi})`);
  return failed(subject, `does not load: ${error}`, rebuildCommands("node-gtk", { fromSource: true }));
}

export function checkAddon(): Finding {
  const subject = "Girder's addon";
  const path = join(packageRoot, "build/Release/girder.node");
  const remedy = rebuildCommands("girder-gtk");
  if (!existsSync(path)) return failed(subject, NOT_BUILT, remedy);
  const { error } = probe(path);
  return error === undefined ? ok(subject, "loads") : failed(subject, `does not load: ${error}`, remedy);
}
