// `npm run check:ship [-- deb | rpm | tar | flatpak | girder]...`: packs a new app, installs each package as its user
// would, and clicks its button. `girder` installs Girder itself on a machine with no compiler and no GIR files.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagingTools, testTools, virtualDisplay } from "../src/cli/system/requirements.js";
import { packTarball } from "./install-check/pack.mjs";
import { actAsUser } from "./install-check/user.mjs";
import { setUp } from "./setup/index.mjs";
import { main, say } from "./setup/shell.mjs";
import { createSample } from "./ship-check/sample.mjs";
import { tools, trials } from "./ship-check/trials.mjs";

await main(async () => {
  const given = process.argv.slice(2);
  if (!given.every((name) => Object.hasOwn(trials, name))) {
    say(`Usage: npm run check:ship [-- ${Object.keys(trials).join(" | ")}]...`);
    return 2;
  }
  if (!existsSync(tools) || process.getuid() !== 0) {
    say(`Skipped: this check needs root, and the throw-away systems of ${tools}.`);
    return 0;
  }
  const asked = given.length > 0 ? given : Object.keys(trials);
  await setUp([virtualDisplay, ...testTools, ...(asked.includes("flatpak") ? [packagingTools.flatpak] : [])]);
  const folder = mkdtempSync(join(tmpdir(), "girder-ship-"));
  try {
    actAsUser(folder);
    const app = createSample(folder, packTarball(folder));
    for (const name of asked) await trials[name]({ folder, app });
  } catch (error) {
    say(`The app is left in ${folder}.`);
    throw error;
  }
  rmSync(folder, { recursive: true });
  say(`Installed and clicked: ${asked.join(", ")}.`);
  return 0;
});
