// `npm run check:package`: holds the tarball's manifest and types against what Node and TypeScript will make of them.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packTarball } from "./install-check/pack.mjs";
import { main, run } from "./setup/shell.mjs";

await main(() => {
  const folder = mkdtempSync(join(tmpdir(), "girder-package-"));
  try {
    const tarball = packTarball(folder);
    run("npx", ["publint", "--strict", tarball]);
    run("npx", ["attw", tarball, "--profile", "esm-only", "--include-entrypoints", "gi/Gtk", "--format", "ascii"]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
