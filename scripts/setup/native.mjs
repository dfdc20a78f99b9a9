import { createRequire } from "node:module";
import { dirname } from "node:path";
import { findNodeHeaders } from "../../src/cli/system/node-headers.js";
import { libraryVersion, outputOf } from "../../src/cli/system/probes.js";
import { buildTools } from "../../src/cli/system/requirements.js";
import { resolveModule, runNode, say } from "./shell.mjs";
import { buildIfChanged } from "./stamps.mjs";
import { requireSystemPackages } from "./system-packages.mjs";

/** Resolves one of node-gtk's own dependencies, wherever the package manager has put it. */
const besideNodeGtk = (path) => createRequire(resolveModule("node-gtk/package.json")).resolve(path);

/** With no `nodedir`, node-gyp downloads the headers. That beats a configured one that belongs to another Node. */
const gypEnvironment = () => ({ JOBS: process.env.JOBS ?? "max", npm_config_nodedir: findNodeHeaders() });

/** Compiles node-gtk, unless it has a build that the running Node loads. */
export function ensureNodeGtk() {
  const load = ["--eval", "require(process.argv[1])", resolveModule("node-gtk/lib/native.js")];
  if (outputOf(process.execPath, ...load) !== undefined) return;
  say(`Compiling node-gtk for Node ${process.versions.node}. This takes a minute or two, once...`);
  runNode([besideNodeGtk("@mapbox/node-pre-gyp/bin/node-pre-gyp"), "rebuild"], {
    cwd: dirname(resolveModule("node-gtk/package.json")),
    // Debug information would add a third to the time.
    env: { CXXFLAGS: process.env.CXXFLAGS ?? "-g0", ...gypEnvironment() },
    quiet: true,
  });
}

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
