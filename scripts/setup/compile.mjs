import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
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

/** An example that is an app of its own may have been installed or built. */
function interfacesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ["node_modules", "build"].includes(entry.name) ? [] : interfacesIn(path);
    return path.endsWith(".ui") ? [path] : [];
  });
}

/** The examples' `.ui` files get their companions from this machine's bindings. */
export function ensureExamples() {
  // An example with a package.json of its own finds Girder as any app does, in a node_modules above it.
  const link = join(root, "node_modules/girder-gtk");
  if (!existsSync(link)) symlinkSync("..", link);
  const files = interfacesIn("examples");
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
