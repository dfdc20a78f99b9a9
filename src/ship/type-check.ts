import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { BuildError } from "./build-error.js";
import type { ShippedApp } from "./shipped-app.js";
import { tryTool } from "./tools.js";

/** For an app with no tsconfig.json. */
const DEFAULTS = {
  strict: true,
  skipLibCheck: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  noEmit: true,
} as const;

function ownCompiler(root: string): string | undefined {
  try {
    return join(dirname(createRequire(join(root, "package.json")).resolve("typescript/package.json")), "bin/tsc");
  } catch {
    return undefined;
  }
}

/** With the compiler inside ts-morph, for an app that has none of its own or no settings for it. */
async function faultsByMorph({ root, entry }: ShippedApp, config: string | undefined): Promise<string> {
  const { Project, ts } = await import("ts-morph");
  const project = new Project(
    config
      ? { tsConfigFilePath: config, compilerOptions: { noEmit: true } }
      : { compilerOptions: { ...DEFAULTS, module: ts.ModuleKind.NodeNext, types: ["*"] } },
  );
  project.addSourceFileAtPath(entry);
  const diagnostics = project.getPreEmitDiagnostics().map(({ compilerObject }) => compilerObject);
  return ts.formatDiagnostics(diagnostics, {
    getCurrentDirectory: () => root,
    getCanonicalFileName: (name) => name,
    getNewLine: () => "\n",
  });
}

/** Checks what the app's tsconfig.json covers, with the app's own compiler if it has one. */
export async function typeCheck(app: ShippedApp, signal: AbortSignal): Promise<void> {
  const config = [join(app.root, "tsconfig.json")].find(existsSync);
  const tsc = config && ownCompiler(app.root);
  let faults: string;
  if (tsc) {
    const args = [tsc, "--project", config, "--noEmit", "--pretty", "false"];
    const { succeeded, output } = await tryTool(process.execPath, args, { signal });
    faults = succeeded ? "" : output || "The compiler ended without a word.";
  } else {
    faults = await faultsByMorph(app, config);
  }
  if (faults === "") return;
  const located = faults.trimEnd().replace(/^(\S.*?)\((\d+),(\d+)\): /gm, "$1:$2:$3: ");
  throw new BuildError(`${located}\nThe app has type errors.`);
}
