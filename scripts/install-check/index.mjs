import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { main, say } from "../setup/shell.mjs";
import { gitUrl, mirrorNodeGtk, packTarball } from "./pack.mjs";
import { checkCreatedApp, checkEmptyProject } from "./projects.mjs";

await main(async () => {
  const args = process.argv.slice(2);
  const folder = mkdtempSync(join(tmpdir(), "girder-install-"));
  // `npm run` describes this package in the environment, and puts its tools on the PATH. A user has neither.
  for (const name of Object.keys(process.env)) {
    if (/^npm_(package_|lifecycle_|config_local_prefix)/.test(name)) delete process.env[name];
  }
  process.env.PATH = process.env.PATH.split(":")
    .filter((path) => !path.endsWith("node_modules/.bin"))
    .join(":");
  // The checkout's own install has just filled npm's cache.
  process.env.npm_config_prefer_offline = "true";
  process.env.NO_COLOR = "1";
  const fromSource = { npm_config_build_from_source: "true", JOBS: "max" };
  Object.assign(process.env, args.includes("--compile") ? fromSource : mirrorNodeGtk(folder));

  const asked = ["tarball", "git"].filter((source) => args.includes(source));
  try {
    for (const source of asked.length > 0 ? asked : ["tarball", "git"]) {
      say(`From the ${source}, in an empty project:`);
      const spec = source === "git" ? gitUrl() : packTarball(folder);
      // The created apps install the tarball with its scripts.
      await checkEmptyProject(join(folder, source), spec, { ignoreScripts: source === "tarball" });
      for (const style of ["templates", "components"]) {
        say(`From the ${source}, a new app of ${style}:`);
        await checkCreatedApp(join(folder, source), style);
      }
    }
  } catch (error) {
    say(`The projects are left in ${folder}.`);
    throw error;
  }
  rmSync(folder, { recursive: true });
  say(`The package installs and works on Node ${process.versions.node}.`);
});
