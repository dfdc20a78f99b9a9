// npm's `preinstall`, `install` and `prepare` scripts. npm runs them in an app's node_modules, in a checkout, in a
// checkout that an app links to, and in the clone from which it packs a git dependency.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { installCommands } from "../src/cli/system/package-manager.js";
import { adwaita, buildTools, gtk, introspection } from "../src/cli/system/requirements.js";
import { ensureCompiled } from "./setup/compile.mjs";
import { ensureAddon, prebuildAddon, prebuiltAddonServes } from "./setup/native.mjs";
import { ensureNodeGtk, isNodeGtkUnpacked } from "./setup/node-gtk.mjs";
import { ensureNpmPackages } from "./setup/npm-packages.mjs";
import { main, root, runNode, say } from "./setup/shell.mjs";
import { requireSystemPackages } from "./setup/system-packages.mjs";

const { npm_command: npmCommand, npm_config_local_prefix: project = ".", _PACOTE_NO_PREPARE_: gitSource } = process.env;
const wantsSource = ["true", "node-gtk", "girder-gtk"].includes(process.env.npm_config_build_from_source);

/** Makes the bindings that the app's `girder` key asks for. A fault there must not cost the app its install. */
function generateForApp() {
  const app = process.env.npm_config_local_prefix ?? process.env.INIT_CWD;
  // `npx` and a global install belong to no app, whatever folder they are run in.
  if (npmCommand === "exec" || process.env.npm_config_global === "true") return;
  if (!app || !existsSync(join(app, "package.json"))) return;
  const args = [join(root, "dist/cli.js"), "generate"];
  if (spawnSync(process.execPath, args, { cwd: app, stdio: ["ignore", 2, 2] }).status === 0) return;
  say('The bindings stay as they are. Mend the above, and run "npx girder generate".');
}

const inDependency = {
  // npm runs this before node-gtk's own script, which then finds nothing to do. That one would compile for each app,
  // on one core, and its failure is a hundred lines of node-gyp's log.
  preinstall() {
    if (wantsSource || !prebuiltAddonServes()) requireSystemPackages(buildTools);
    if (!wantsSource && isNodeGtkUnpacked()) ensureNodeGtk({ mayDownload: true });
  },
  install() {
    ensureNodeGtk({ mayDownload: !wantsSource });
    if (wantsSource || !prebuiltAddonServes()) ensureAddon();
    if (!introspection.isMet()) {
      say(`Before an app can run, install:\n\n  ${installCommands([introspection, gtk, adwaita]).join("\n  ")}\n`);
    }
    generateForApp();
  },
};

const inCheckout = {
  install() {
    // npm only packs the clone of a git dependency, and builds again where it installs that.
    if (gitSource) return;
    requireSystemPackages(buildTools);
    // package.json denies node-gtk its own script.
    ensureNodeGtk();
    ensureAddon();
  },
  prepare() {
    requireSystemPackages([gtk]);
    // `npm pack` and a link work on a fresh clone too. Otherwise npm is installing right now, and knows best.
    if (!existsSync(join(root, "node_modules"))) ensureNpmPackages();
    ensureCompiled();
    if (!["pack", "publish"].includes(npmCommand)) return;
    prebuildAddon();
    runNode(["--import", "tsx", "scripts/store-baseline.mjs"]);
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
