/* Node, the addon and node-gtk: what every built app stands on. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { nodeAbi } from "../../cli/system/node-version.js";
import { packagingTools } from "../../cli/system/requirements.js";
import { addonPath } from "../../package-root.js";
import { BuildError } from "../build-error.js";
import type { Bundle } from "../bundle/index.js";
import type { NpmPackage, Packages } from "../packages.js";
import { tryTool } from "../tools.js";
import { type Linkage, linkageOf } from "./elf.js";

export const NODE = "node";
const ADDON = "build/Release/girder.node";

/** Adds the native parts of the Girder that the bundle holds. Returns the packages that are compiled into them. */
export function addGirderNatives(bundle: Bundle, packages: Packages, girder: NpmPackage): NpmPackage[] {
  const nodeGtk = packages.find("node-gtk", girder.folder);
  const addon = [addonPath(girder.folder)].find(existsSync);
  if (!addon || !nodeGtk || !existsSync(join(nodeGtk.folder, "lib/binding", nodeAbi, "node_gtk.node"))) {
    throw new BuildError(
      'The native modules are not built for this Node. Run "npx girder doctor" to see how to mend it.',
    );
  }
  const place = packages.placeOfPackage(girder);
  bundle.files.set(`${place}/${ADDON}`, addon);
  // The runtime finds its addon from here.
  bundle.texts.set(`${place}/package.json`, `${JSON.stringify({ name: girder.name, version: girder.version })}\n`);
  bundle.whole.add(nodeGtk);
  // Its own has `exports`, for which Node would load its resolver of ES modules.
  const plain = { name: nodeGtk.name, version: nodeGtk.version, main: "lib/index.js" };
  bundle.texts.set(`${packages.placeOfPackage(nodeGtk)}/package.json`, `${JSON.stringify(plain)}\n`);
  return [packages.find("nan", nodeGtk.folder) ?? []].flat();
}

/**
 * Takes out of each file the symbols that only a debugger reads, where `strip` is installed. They are a sixth of Node,
 * and hold paths of this machine. Returns what the files need of the system.
 */
export async function finishNatives(files: readonly string[], signal: AbortSignal): Promise<Linkage> {
  const natives = files.flatMap((file) => {
    const linkage = linkageOf(file);
    return linkage ? [{ file, ...linkage }] : [];
  });
  // Another program may carry data after its code, which strip would drop.
  const own = natives.map(({ file }) => file).filter((file) => /[./]node$/.test(file));
  if (packagingTools.strip.isMet()) await tryTool("strip", ["--strip-unneeded", ...own], { signal });
  const names = new Set(natives.map(({ file }) => file.slice(file.lastIndexOf("/") + 1)));
  // A build for the other C library lies beside the right one in many packages, and is never loaded.
  const loaded = natives.filter(({ libraries }) => libraries.some((name) => name.includes("musl")) === isMusl());
  return {
    libraries: [...new Set(loaded.flatMap((one) => one.libraries))].filter((name) => !names.has(name)).sort(),
    versions: [...new Set(loaded.flatMap((one) => one.versions))],
  };
}

const isMusl = (): boolean => readFileSync("/proc/self/maps", "utf8").includes("ld-musl");

/** A distribution's Node is a small program and many libraries. */
export function warningAboutNode(): string[] {
  const isCommon = (name: string): boolean => /^(lib(c|m|dl|rt|pthread|stdc\+\+|gcc_s|atomic)\.|ld-)/.test(name);
  const others = linkageOf(process.execPath)?.libraries.filter((name) => !isCommon(name)) ?? [];
  if (others.length === 0) return [];
  return [
    `This Node needs ${others.join(", ")}, and so will the app. Build with a Node from nodejs.org, which needs none.`,
  ];
}
