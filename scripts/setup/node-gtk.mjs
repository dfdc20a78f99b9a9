// Gets node-gtk's binary: from the machine's cache, from its makers, or from the compiler.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { findNodeHeaders } from "../../src/cli/system/node-headers.js";
import { nodeAbi } from "../../src/cli/system/node-version.js";
import { whyNotLoading } from "../../src/cli/system/probes.js";
import { buildTools, introspection } from "../../src/cli/system/requirements.js";
import { resolveModule, runNode, say } from "./shell.mjs";
import { requireSystemPackages } from "./system-packages.mjs";

const manifest = () => resolveModule("node-gtk/package.json");
const binary = () => join(dirname(manifest()), "lib/binding", nodeAbi, "node_gtk.node");
const nodePreGyp = () => besideNodeGtk("@mapbox/node-pre-gyp/bin/node-pre-gyp");

/** Resolves one of node-gtk's own dependencies, wherever the package manager has put it. */
export const besideNodeGtk = (path) => createRequire(manifest()).resolve(path);

/** With no `nodedir`, node-gyp downloads the headers. That beats a configured one that belongs to another Node. */
export const gypEnvironment = () => ({ JOBS: process.env.JOBS ?? "max", npm_config_nodedir: findNodeHeaders() });

/** Without the libraries that it links to, no build loads, and another one would not help. */
export const isUsable = (path) => existsSync(path) && (whyNotLoading(path) === undefined || !introspection.isMet());

/** Some package managers unpack a package's dependencies after its `preinstall`. */
export function isNodeGtkUnpacked() {
  try {
    return Boolean(manifest());
  } catch {
    return false;
  }
}

function cachedBinary() {
  const { version } = JSON.parse(readFileSync(manifest(), "utf8"));
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return join(cache, "girder/node-gtk", version, nodeAbi, "node_gtk.node");
}

/** Another install may be reading `to` just now. */
function copyWhole(from, to) {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, `${to}.${process.pid}`);
  renameSync(`${to}.${process.pid}`, to);
}

function keepInCache() {
  try {
    if (!isUsable(cachedBinary())) copyWhole(binary(), cachedBinary());
  } catch {
    // A read-only home folder only makes the next install slower.
  }
}

/** As node-gtk's own install script does, and with the same settings for a mirror or a proxy. */
function download() {
  rmSync(binary(), { force: true });
  const args = [nodePreGyp(), "install", "--fallback-to-build=false"];
  spawnSync(process.execPath, args, { cwd: dirname(manifest()), stdio: "ignore" });
  return isUsable(binary());
}

function compile() {
  // A binary that stays would pass for a good one with node-gtk's own script.
  rmSync(binary(), { force: true });
  requireSystemPackages(buildTools);
  say(`Compiling node-gtk for Node ${process.versions.node}. This takes a minute or two, once for this machine...`);
  runNode([nodePreGyp(), "rebuild"], {
    cwd: dirname(manifest()),
    // Debug information would add a third to the time.
    env: { CXXFLAGS: process.env.CXXFLAGS ?? "-g0", ...gypEnvironment() },
    quiet: true,
  });
}

/** Gives node-gtk a build that the running Node loads, unless it has one. */
export function ensureNodeGtk({ mayDownload = false } = {}) {
  if (!isUsable(binary())) {
    if (isUsable(cachedBinary())) return copyWhole(cachedBinary(), binary());
    if (!mayDownload || !download()) compile();
  }
  keepInCache();
}
