// npm's `prepare` script: makes what the tarball carries, for `npm pack` and for an install from git or a folder.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ensureCompiled } from "./setup/compile.mjs";
import { ensureNpmPackages } from "./setup/npm-packages.mjs";
import { main, root } from "./setup/shell.mjs";

await main(() => {
  // `npm pack` works in a fresh clone too. Otherwise npm is installing right now, and knows best.
  if (!existsSync(join(root, "node_modules"))) ensureNpmPackages();
  ensureCompiled();
});
