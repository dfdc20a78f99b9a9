import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { nodeAbi } from "../../src/cli/system/node-version.js";
import { resolveModule, root, run } from "../setup/shell.mjs";

/** Runs `npm pack` into `folder`, and returns the tarball's path. */
export function packTarball(folder) {
  const [{ filename }] = JSON.parse(run("npm", ["pack", "--json", "--pack-destination", folder], { quiet: true }));
  return join(folder, filename);
}

/** The URL of the checkout's last commit. */
export function gitUrl() {
  return `git+${pathToFileURL(root).href.replace(/\/$/, "")}`;
}

/**
 * Offers the checkout's build of node-gtk to that package's install script as its prebuilt binary, which saves
 * compiling the same sources for each project. Returns the environment that says so.
 */
export function mirrorNodeGtk(folder) {
  const nodeGtk = dirname(resolveModule("node-gtk/package.json"));
  const { version } = JSON.parse(readFileSync(join(nodeGtk, "package.json"), "utf8"));
  const archive = join(folder, `node_gtk/v${version}`, `node_gtk-${nodeAbi}.tar.gz`);
  mkdirSync(dirname(archive), { recursive: true });
  run("tar", ["-cf", archive, "-C", join(nodeGtk, "lib/binding"), nodeAbi]);
  return { npm_config_node_gtk_binary_host_mirror: `file://${folder}/` };
}
