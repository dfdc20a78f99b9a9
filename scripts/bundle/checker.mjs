// An app has the checker of .ui files in a file of its own, which is read when first needed: most apps never need it.
// That may be in the middle of a call, so it is CommonJS and shares nothing with the rest.
import { build } from "esbuild";

export const CHECKER = "src/markup/check/index.ts";

export const CHECKER_STUB = `
let checker;
export function checkUi(...args) {
  const { createRequire } = process.getBuiltinModule("node:module");
  return (checker ??= createRequire(import.meta.url)("./ui-checker.cjs")).checkUi(...args);
}`;

export function buildChecker(root) {
  return build({
    absWorkingDir: root,
    entryPoints: [CHECKER],
    outfile: "dist/ui-checker.cjs",
    bundle: true,
    platform: "node",
    target: "node20.19",
    packages: "external",
    define: { "import.meta.url": "__filename" },
    logLevel: "warning",
  });
}
