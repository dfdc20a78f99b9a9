import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { resolveModule, root, runNode, say } from "./shell.mjs";
import { buildIfChanged } from "./stamps.mjs";

function bundle() {
  say("Bundling...");
  runNode(["scripts/bundle.mjs"]);
}

function declareTypes() {
  say("Writing type declarations...");
  // An incremental run would leave behind the declarations of deleted files.
  for (const path of ["dist/types", "dist/types.tsbuildinfo"])
    rmSync(join(root, path), { recursive: true, force: true });
  runNode([resolveModule("typescript/lib/tsc.js"), "--noCheck"]);
  // Where a type is inferred, the compiler names the bindings by a path that holds for the source only.
  for (const name of readdirSync(join(root, "dist/types"), { recursive: true })) {
    if (!name.endsWith(".d.ts")) continue;
    const path = join(root, "dist/types", name);
    writeFileSync(path, readFileSync(path, "utf8").replace(/"(?:\.\.\/)+generated\/(\w+)\.js"/g, '"girder-gtk/gi/$1"'));
  }
}

/** The examples' `.ui` files get their companions from this machine's bindings. */
export function ensureExamples() {
  const files = readdirSync(join(root, "examples"), { recursive: true })
    .filter((name) => name.endsWith(".ui"))
    .map((name) => join("examples", name));
  const step = {
    sources: [...files, "dist/cli.js", "generated/report.json"],
    outputs: files.map((file) => `${file}.ts`),
  };
  buildIfChanged("examples", step, () => runNode(["dist/cli.js", "ui", ...files]));
}

/** Makes what the package ships: the bundle, bindings for this machine's GTK, and declarations, which need those. */
export function ensureCompiled() {
  const sources = ["src", "generator", "gir", "package.json", "package-lock.json"];
  buildIfChanged(
    "bundle",
    { sources: [...sources, "scripts/bundle.mjs", "scripts/bundle"], outputs: ["dist/cli.js"] },
    bundle,
  );
  // The generator has a cache of its own, keyed on the content of the GIR files.
  runNode(["dist/cli.js", "generate"]);
  buildIfChanged(
    "types",
    { sources: [...sources, "tsconfig.json", "scripts/setup/compile.mjs"], outputs: ["dist/types"] },
    declareTypes,
  );
}
