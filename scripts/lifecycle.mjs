// npm's `preinstall`, `install` and `prepare` scripts. npm runs them in an app's node_modules, in a checkout, in a
// checkout that an app links to, and in the clone from which it packs a git dependency.
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { adwaita, buildTools, gtk } from "../src/cli/system/requirements.js";
import { ensureCompiled } from "./setup/compile.mjs";
import { ensureAddon, ensureNodeGtk } from "./setup/native.mjs";
import { ensureNpmPackages } from "./setup/npm-packages.mjs";
import { main, root, say } from "./setup/shell.mjs";
import { requireSystemPackages } from "./setup/system-packages.mjs";

const { npm_command: npmCommand, npm_config_local_prefix: project = ".", _PACOTE_NO_PREPARE_: gitSource } = process.env;

const inDependency = {
  // npm runs this before node-gtk's build, whose own failure is a hundred lines of node-gyp's log.
  preinstall: () => requireSystemPackages(buildTools),
  install: ensureAddon,
};

const inCheckout = {
  install() {
    // npm only packs the clone of a git dependency, and builds again where it installs that.
    if (gitSource) return;
    requireSystemPackages(buildTools);
    // package.json denies node-gtk its own script, which uses one core and fails on a machine that is not set up.
    ensureNodeGtk();
    ensureAddon();
  },
  prepare() {
    requireSystemPackages([gtk]);
    // `npm pack` and a link work on a fresh clone too. Otherwise npm is installing right now, and knows best.
    if (!existsSync(join(root, "node_modules"))) ensureNpmPackages();
    ensureCompiled();
  },
};

/** Whether this is `npm install` in a checkout, on a machine that `npm start` has yet to set up. */
function isTooEarly() {
  const isOwnInstall = ["install", "ci"].includes(npmCommand) && realpathSync(project) + sep === root && !gitSource;
  return isOwnInstall && [...buildTools, gtk, adwaita].some(({ isMet }) => !isMet());
}

await main(() => {
  const event = process.argv[2];
  if (!existsSync(join(root, "generator"))) return inDependency[event]?.();
  if (!isTooEarly()) return inCheckout[event]?.();
  if (event === "prepare") say("This machine lacks system packages. `npm start` installs them, and builds.");
});
