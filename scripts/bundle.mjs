// Compiles the TypeScript source into dist/. Few files keep an app's start-up short.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildChecker } from "./bundle/checker.mjs";
import { withCheapImports } from "./bundle/imports.mjs";
import { runtimeInOneFile } from "./bundle/runtime.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const entryPoints = {
  components: "src/components/index.ts",
  "gi-support": "src/gi-support.ts",
  runtime: "src/runtime/index.ts",
  object: "src/object/index.ts",
  ui: "src/ui/index.ts",
  reactive: "src/reactive/index.ts",
  i18n: "src/i18n/index.ts",
  app: "src/app/index.ts",
  testing: "src/testing/index.ts",
  generator: "generator/index.ts",
  cli: "src/cli/index.ts",
  "app-compiler": "src/app-compiler/main.ts",
  "property-facts": "src/builder/types/print-facts.ts",
  "dev-client": "src/cli/dev/client.ts",
};

if (existsSync(`${root}dist`)) {
  for (const name of readdirSync(`${root}dist`)) if (/\.js(\.map)?$/.test(name)) rmSync(`${root}dist/${name}`);
}
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints,
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  packages: "external",
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  plugins: [runtimeInOneFile(root)],
  metafile: true,
  sourcemap: "linked",
  logLevel: "warning",
});
for (const path of Object.keys(metafile.outputs).filter((name) => name.endsWith(".js"))) {
  writeFileSync(root + path, withCheapImports(readFileSync(root + path, "utf8"), path, metafile.outputs));
}
await buildChecker(root);
