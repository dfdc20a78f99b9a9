import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { libraryVersion, outputOf } from "../../src/cli/system/probes.js";
import { buildTools } from "../../src/cli/system/requirements.js";
import { besideNodeGtk, gypEnvironment, isUsable } from "./node-gtk.mjs";
import { root, runNode, say } from "./shell.mjs";
import { buildIfChanged } from "./stamps.mjs";
import { requireSystemPackages } from "./system-packages.mjs";

export { ensureNodeGtk } from "./node-gtk.mjs";

const compiled = join(root, "build/Release/girder.node");
const prebuilt = join(root, "prebuilds", `${process.platform}-${process.arch}`, "girder.node");

/** Whether the package came with an addon that serves on this machine, and nothing compiled here stands before it. */
export const prebuiltAddonServes = () => !existsSync(compiled) && isUsable(prebuilt);

/** Compiles Girder's addon. It uses Node-API and links no GTK, so one build serves every version of either. */
export function ensureAddon() {
  const step = {
    sources: ["binding.gyp", "src/native"],
    facts: [process.platform, process.arch, libraryVersion("gio-2.0"), libraryVersion("libffi")],
    outputs: ["build/Release/girder.node"],
  };
  buildIfChanged("addon", step, compileAddon);
}

export function compileAddon(env = {}) {
  requireSystemPackages(buildTools);
  say("Compiling the addon...");
  runNode([besideNodeGtk("node-gyp/bin/node-gyp.js"), "rebuild"], {
    env: { ...gypEnvironment(), ...env },
    quiet: true,
  });
}

/** Puts the addon where the tarball takes it along. */
export function prebuildAddon() {
  ensureAddon();
  mkdirSync(dirname(prebuilt), { recursive: true });
  copyFileSync(compiled, prebuilt);
  outputOf("strip", "-x", prebuilt);
}
