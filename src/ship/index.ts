/* `girder build`: an app's checkout to a prefix, and the prefix to packages. */
import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { findApp } from "../app-description/index.js";
import { BuildError } from "./build-error.js";
import { refreshCompanions } from "./companions.js";
import { deb } from "./formats/deb.js";
import { flatpak } from "./formats/flatpak.js";
import { rpm } from "./formats/rpm.js";
import { tar } from "./formats/tar.js";
import { OutputFolder, PREFIX } from "./output-folder.js";
import { type Prefix, writePrefix } from "./prefix/index.js";
import { checkForShipping, type ShippedApp } from "./shipped-app.js";
import { requireTools } from "./tools.js";
import { typeCheck } from "./type-check.js";

const FORMATS = { tar, deb, rpm, flatpak };
export type FormatName = keyof typeof FORMATS;

export interface BuildOptions {
  readonly formats: readonly FormatName[];
  /** By default `build` in the app's folder. */
  readonly out: string | undefined;
  /** Ends the build, and leaves the last one as it was. */
  readonly signal: AbortSignal;
  onStep(step: string): void;
  warn(message: string): void;
}

export interface BuildResult {
  readonly outputs: readonly string[];
  /** Why an output that was asked for is not among them. */
  readonly shortfalls: readonly string[];
}

/** The compiler runs beside the bundler, and once more only if that had to write a companion. */
async function checkedPrefix(app: ShippedApp, output: OutputFolder, { signal, warn }: BuildOptions): Promise<Prefix> {
  const startCheck = () => {
    const ender = new AbortController();
    const done = typeCheck(app, AbortSignal.any([signal, ender.signal]));
    done.catch(() => {});
    return { done, end: () => ender.abort() };
  };
  let check = startCheck();
  async function refresh(sources: readonly string[]): Promise<void> {
    if (!(await refreshCompanions(sources, app.root, warn))) return;
    check.end();
    check = startCheck();
  }
  try {
    const prefix = await writePrefix(app, join(output.stage, PREFIX), { out: output.path, signal, refresh, warn });
    await check.done;
    return prefix;
  } finally {
    check.end();
  }
}

/** Builds the app that the current folder belongs to. */
export async function buildApp(options: BuildOptions): Promise<BuildResult> {
  const { signal, onStep, warn } = options;
  if (process.platform !== "linux") throw new BuildError("girder build makes apps for Linux, and runs there only.");
  const app = checkForShipping(findApp(realpathSync(".")));
  const formats = [...new Set(options.formats)];
  const names = [PREFIX, ...formats.flatMap((name) => FORMATS[name].filesFor(app))];
  for (const name of formats) requireTools(`girder build ${name}`, FORMATS[name].tools);

  const output = new OutputFolder(resolve(options.out ?? join(app.root, "build")), names);
  try {
    onStep(`Checking and bundling ${app.command} ${app.version}`);
    const prefix = await checkedPrefix(app, output, options);
    const shortfalls: string[] = [];
    for (const name of formats) {
      onStep(`Packing the ${name}`);
      const scratch = join(output.stage, `.${name}`);
      mkdirSync(scratch);
      const shortfall = await FORMATS[name].pack({ prefix, stage: output.stage, scratch, signal, warn });
      if (shortfall) shortfalls.push(shortfall);
    }
    signal.throwIfAborted();
    const made = names.filter((name) => existsSync(join(output.stage, name)));
    output.publish(made);
    return { outputs: made.map((name) => join(output.path, name)), shortfalls };
  } finally {
    output.close();
  }
}
