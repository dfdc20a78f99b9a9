import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { main, say } from "../setup/shell.mjs";
import { gitUrl, packTarball } from "./pack.mjs";
import { checkCreatedApp, checkEmptyProject } from "./projects.mjs";
import { actAsUser } from "./user.mjs";

await main(async () => {
  const args = process.argv.slice(2);
  const folder = mkdtempSync(join(tmpdir(), "girder-install-"));
  actAsUser(folder, { compile: args.includes("--compile") });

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
