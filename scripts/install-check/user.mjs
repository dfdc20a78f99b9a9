import { join } from "node:path";
import { mirrorNodeGtk } from "./pack.mjs";

/** Gives this process the environment of someone who has never seen the checkout. `folder` is for their files. */
export function actAsUser(folder, { compile = false } = {}) {
  // `npm run` describes this package in the environment, and puts its tools on the PATH.
  for (const name of Object.keys(process.env)) {
    if (/^npm_(package_|lifecycle_|config_local_prefix)/.test(name)) delete process.env[name];
  }
  process.env.PATH = process.env.PATH.split(":")
    .filter((path) => !path.endsWith("node_modules/.bin"))
    .join(":");
  // The checkout's own install has just filled npm's cache.
  process.env.npm_config_prefer_offline = "true";
  process.env.NO_COLOR = "1";
  process.env.XDG_CACHE_HOME = join(folder, "cache");
  // With `compile` the mirror is empty, as for a Node that node-gtk has no binary for.
  const empty = { npm_config_node_gtk_binary_host_mirror: `file://${folder}/` };
  Object.assign(process.env, compile ? empty : mirrorNodeGtk(folder));
}
