/* One program, the app or a worker of it, as one file. */
import { resolve } from "node:path";
import { build, type BuildFailure, type Message, transform } from "esbuild";
import { BuildError, shown } from "../build-error.js";
import type { Packages } from "../packages.js";
import { type Findings, shippingPlugin } from "./plugin.js";
import { asScript } from "./prelude.js";

export interface Program {
  readonly script: string;
  /** The files that went into it, each with those that it imports. */
  readonly modules: ReadonlyMap<string, readonly string[]>;
}

export interface BundleContext {
  readonly root: string;
  readonly packages: Packages;
  readonly findings: Findings;
  /** Brings the companions of these files up to date. */
  refresh(sources: readonly string[]): Promise<void>;
}

const COMPUTED = "The name of this module is computed, so the build cannot take it along.";
const WAY_OUT = "Write it out. If the module is to be found on the user's machine, put the call in a try block.";
/** What esbuild lets pass, and would fail only on the user's machine. */
const UNBUNDLABLE: Readonly<Record<string, string>> = {
  "unsupported-dynamic-import": `${COMPUTED} ${WAY_OUT}`,
  "unsupported-require-call": `${COMPUTED} ${WAY_OUT}`,
  "empty-glob": "No file matches this name, so the build cannot take it along. Import each module by its name.",
};

export async function bundleProgram(entry: string, context: BundleContext): Promise<Program> {
  const { root, packages, findings } = context;
  const [unbundled, companions] = [findings.unbundled.size, findings.companions.size];
  const result = await build({
    stdin: { contents: 'import "girder:entry";', resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    platform: "node",
    target: `node${process.versions.node}`,
    // Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: "eof",
    logLevel: "silent",
    logOverride: Object.fromEntries(Object.keys(UNBUNDLABLE).map((id) => [id, "warning"])),
    plugins: [shippingPlugin(entry, packages, findings)],
  }).catch((error: BuildFailure) => {
    if (!error.errors) throw error;
    return { errors: error.errors, warnings: [], metafile: undefined, outputFiles: [] };
  });

  const fresh = [...findings.companions].slice(companions).sort();
  if (fresh.length > 0) await context.refresh(fresh);
  if (fresh.length > 0 || findings.unbundled.size > unbundled) return bundleProgram(entry, context);

  const isOwn = ({ location }: Message): boolean => !packages.holding(resolve(root, location?.file ?? ""));
  const faults = [...result.errors, ...result.warnings.filter((one) => one.id in UNBUNDLABLE && isOwn(one))];
  if (faults.length > 0 || !result.metafile) {
    throw new BuildError(faults.map((fault) => describe(fault, context)).join("\n"));
  }
  let code = result.outputFiles[0]?.text ?? "";
  const modules = new Map<string, string[]>();
  for (const [name, { imports }] of Object.entries(result.metafile.inputs)) {
    if (name === "<stdin>" || name.startsWith("builtin:")) continue;
    const file = resolve(root, name);
    modules.set(
      file,
      imports.map(({ path }) => resolve(root, path)),
    );
    // esbuild names a module that loads late by its path, which would tell where the app was built.
    if (name.startsWith("../"))
      code = code.replaceAll(`{"${name}"(`, () => `{${JSON.stringify(packages.placeOf(file))}(`);
  }
  // Node prints the whole line on which an uncaught error was thrown.
  const wrapped = await transform(code, { minifyWhitespace: true, lineLimit: 200, legalComments: "eof" });
  return { script: asScript(wrapped.code), modules };
}

function describe({ id, text, location }: Message, { root, findings }: BundleContext): string {
  const advice = text.startsWith("Could not resolve") ? ". Check the name, or install the package." : "";
  const reason = UNBUNDLABLE[id] ?? text + advice;
  if (!location) return reason;
  const file = resolve(root, location.file);
  const origin = findings.maps
    .get(file)?.()
    .findEntry(location.line - 2, location.column);
  const isMapped = origin !== undefined && "originalLine" in origin;
  const [line, column] = isMapped ? [origin.originalLine + 1, origin.originalColumn] : [location.line, location.column];
  return `${shown(file)}:${line}:${column + 1}: ${reason}`;
}
