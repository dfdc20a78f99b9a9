// Compiles the TypeScript source into dist/. Few files keep an app's start-up short.
import { existsSync, rmSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const entryPoints = {
  components: "src/components/index.ts",
  "gi-support": "src/gi-support.ts",
  runtime: "src/runtime/index.ts",
  object: "src/object/index.ts",
  ui: "src/ui/index.ts",
  reactive: "src/reactive/index.ts",
  i18n: "src/i18n/index.ts",
  testing: "src/testing/index.ts",
  generator: "generator/index.ts",
  cli: "src/cli/index.ts",
  "dev-client": "src/cli/dev/client.ts",
};

if (existsSync(`${root}dist`)) {
  for (const name of readdirSync(`${root}dist`)) if (/\.js(\.map)?$/.test(name)) rmSync(`${root}dist/${name}`);
}
await build({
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
  sourcemap: "linked",
  logLevel: "warning",
});
