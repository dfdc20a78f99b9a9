import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { nodeAbi } from "../../src/cli/system/node-version.js";
import { installCommands } from "../../src/cli/system/package-manager.js";
import { libraryVersion } from "../../src/cli/system/probes.js";
import { buildTools } from "../../src/cli/system/requirements.js";
import { resolveModule, runNode, say, SetupError } from "./shell.mjs";
import { buildIfChanged } from "./stamps.mjs";

/** Resolves one of node-gtk's own dependencies, wherever the package manager has put it. */
const besideNodeGtk = (path) => createRequire(resolveModule("node-gtk/package.json")).resolve(path);

function gypEnvironment() {
  // Headers that came with the running Node are the right ones, and need no download.
  const prefix = dirname(dirname(process.execPath));
  const hasHeaders = existsSync(join(prefix, "include/node/node_api.h"));
  return { JOBS: process.env.JOBS ?? "max", ...(hasHeaders && { npm_config_nodedir: prefix }) };
}

/** Compiles node-gtk, once for each Node ABI. */
export function ensureNodeGtk() {
  const folder = dirname(resolveModule("node-gtk/package.json"));
  if (existsSync(join(folder, "lib/binding", nodeAbi, "node_gtk.node"))) return;
  say(`Compiling node-gtk for Node ${process.versions.node}. This takes a minute or two, once...`);
  const preGyp = besideNodeGtk("@mapbox/node-pre-gyp/bin/node-pre-gyp");
  runNode([preGyp, "rebuild"], { cwd: folder, env: gypEnvironment(), quiet: true });
}

/** Compiles Girder's addon. It uses Node-API and links no GTK, so one build serves every version of either. */
export function ensureAddon() {
  const step = {
    sources: ["binding.gyp", "src/native"],
    facts: [process.platform, process.arch, libraryVersion("gio-2.0"), libraryVersion("libffi")],
    outputs: ["build/Release/girder.node"],
  };
  buildIfChanged("addon", step, () => {
    const missing = buildTools.filter(({ isMet }) => !isMet());
    if (missing.length > 0) {
      const labels = missing.map(({ label }) => label).join("; ");
      throw new SetupError(`Girder's addon needs: ${labels}. Run:\n  ${installCommands(missing).join("\n  ")}`);
    }
    say("Compiling the addon...");
    runNode([besideNodeGtk("node-gyp/bin/node-gyp.js"), "rebuild"], { env: gypEnvironment(), quiet: true });
  });
}
