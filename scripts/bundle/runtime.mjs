// An esbuild plugin that keeps the runtime in one file. Node takes about a millisecond for each file that an app imports,
// and esbuild makes a file for each set of entry points that share code.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { CHECKER, CHECKER_STUB } from "./checker.mjs";

const WHOLE_RUNTIME = [
  "src/runtime/define-namespace.ts",
  "src/runtime/libraries/index.ts",
  "src/builder/plain-builder.ts",
];
/** These hold no state, and the tools use them too. The runtime gets a copy of its own. */
const COPIED =
  /^(gir\/|src\/(markup|xml)\/|src\/package-root|src\/runtime\/(names|spec|declarations|types\/(tables|abbreviations))\b)/;
/** Entry points that load no native code share these with the runtime. */
const SHARED = /^src\/runtime\/errors\/(reporting|gerror)\./;
/** These use the runtime's copy too, so that an app has one `UiError`. */
const USERS = /^src\/(builder|ui|object|components|testing|preview)\//;
const COPY = "?runtime";

export function runtimeInOneFile(root) {
  const isRuntime = (path) => path.startsWith("src/runtime/") && !COPIED.test(path) && !SHARED.test(path);
  return {
    name: "runtime-in-one-file",
    setup(build) {
      build.onResolve(
        { filter: /^\.\.?\/.*\.js$/, namespace: "file" },
        ({ path, importer, resolveDir, pluginData }) => {
          const file = join(resolveDir, path).replace(/\.js$/, ".ts");
          const target = relative(root, file);
          const isInside = pluginData === COPY || isRuntime(relative(root, importer));
          const wantsCopy = isInside || (USERS.test(relative(root, importer)) && /^src\/(markup|xml)\//.test(target));
          if (wantsCopy && COPIED.test(target)) return { path: file, suffix: COPY };
          return !isInside && isRuntime(target) ? { path: target, namespace: "whole-runtime" } : undefined;
        },
      );
      build.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path, suffix }) => {
        if (suffix !== COPY) return undefined;
        const contents = relative(root, path) === CHECKER ? CHECKER_STUB : readFileSync(path);
        return { contents, loader: "ts", pluginData: COPY };
      });
      build.onLoad({ filter: /./, namespace: "whole-runtime" }, ({ path }) => ({
        contents: [...WHOLE_RUNTIME.map((part) => `import "./${part}";`), `export * from "./${path}";`].join("\n"),
        resolveDir: root,
      }));
    },
  };
}
