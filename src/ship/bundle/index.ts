/* All of an app's code and the files that it names, as they will lie in `lib/<command>/`. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { BuildError, placeIn, shown } from "../build-error.js";
import { isInside, type NpmPackage, type Packages } from "../packages.js";
import { filesBelow, filesMatching, isFile, isVisible, namesIn } from "./named-files.js";
import { bundleProgram, type BundleContext } from "./program.js";
import { type NamedPath, referencesIn, relativeFilesIn } from "./references.js";
import { WholePackages } from "./whole-packages.js";

export const MAIN = "main.cjs";

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const STARTS_PROGRAMS = /\b(Worker|fork)\(|\bprocess\.execPath\b/;
const IS_STARTED = /\bworker_threads\b|\bprocess\.send\b/;

/** The module that a name stands for. TypeScript names `x.ts` as `x.js`. */
const sourceOf = (path: string): string | undefined =>
  [path, path.replace(/js$/, "ts"), path.replace(/js$/, "tsx")].find((one) => SCRIPT.test(one) && isFile(one));

export class Bundle {
  /** By place: the programs, the stubs that start them, and the bindings' tables. */
  readonly texts = new Map<string, string>();
  /** By place: where each copied file comes from. */
  readonly files = new Map<string, string>();
  /** Every module that was bundled, with those that it imports. */
  readonly modules = new Map<string, readonly string[]>();
  readonly warnings: string[] = [];
  readonly whole: WholePackages;
  readonly #context: BundleContext;
  readonly #packages: Packages;
  readonly #out: string;
  /** By entry, the place of each program. */
  readonly #programs = new Map<string, string>();

  /** `out` is the output folder, of which nothing is taken along. */
  constructor(context: Omit<BundleContext, "findings">, out: string) {
    const findings = {
      unbundled: new Set<NpmPackage>(),
      companions: new Set<string>(),
      located: new Map(),
      maps: new Map(),
      tables: this.texts,
    };
    this.#context = { ...context, findings };
    this.#packages = context.packages;
    this.#out = out;
    this.whole = new WholePackages(context.packages);
  }

  async gather(entry: string): Promise<void> {
    this.#programs.set(realpathSync(entry), MAIN);
    // Following one program's modules may add further programs.
    for (const [file, place] of this.#programs) {
      const { script, modules } = await bundleProgram(file, this.#context);
      this.texts.set(place, script);
      const fresh = [...modules.keys()].filter((module) => !this.modules.has(module)).sort();
      for (const [module, imports] of modules) this.modules.set(module, imports);
      for (const module of fresh) this.#follow(module);
    }
  }

  #follow(module: string): void {
    const holder = this.#packages.holding(module);
    const isNative = module.endsWith(".node");
    if (holder && (isNative || holder.name === "node-gtk" || this.#context.findings.unbundled.has(holder))) {
      this.whole.add(holder);
    } else if (isNative) this.#take(module, this.#packages.placeOf(module));
    const code = this.#context.findings.located.get(module);
    if (code === undefined) return;

    const { paths, specifiers, startsItself, looksAround } = referencesIn(code);
    for (const path of relativeFilesIn(code)) this.#takeNamed(module, { path, isComputed: false, isStarted: false });
    for (const named of paths) this.#takeNamed(module, named, STARTS_PROGRAMS.test(code));
    for (const specifier of specifiers) this.#takeRequired(module, specifier);
    if (startsItself) this.#start(module, this.#packages.placeOf(module));
    const isCompanion = /\.(ui|blp)\.[jt]s$/.test(module);
    if (looksAround && holder && holder.name !== "girder-gtk" && !isCompanion) this.whole.add(holder);
  }

  #takeRequired(module: string, specifier: string): void {
    const name = /^(?:@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
    if (isBuiltin(specifier) || name === "girder-gtk") return;
    if (name === undefined) {
      const endings = ["", ".js", ".json", ".node"];
      const ending = endings.find((one) => isFile(resolve(dirname(module), specifier + one))) ?? "";
      return this.#takeNamed(module, { path: specifier + ending, isComputed: false, isStarted: false });
    }
    const one = this.#packages.find(name, dirname(module));
    if (one) this.whole.addFor(name, one, dirname(this.#packages.placeOf(module)));
    else this.#warn(module, specifier, `The package "${name}" is not installed, so it does not come along.`);
  }

  #takeNamed(module: string, { path, isComputed, isStarted }: NamedPath, mayStart = false): void {
    const folder = dirname(module);
    const target = resolve(folder, path);
    const placeOf = (file: string): string => this.#placeBeside(module, this.#packages.placeOf(module), file);
    if (isComputed) {
      const files = filesMatching(folder, path).filter((file) => !isInside(file, this.#out));
      for (const file of files) {
        if (isStarted && SCRIPT.test(file)) this.#start(file, placeOf(file));
        else this.#take(file, placeOf(file));
      }
      const advice = "Start it with a folder of its own, as in new URL(`./images/${name}`, import.meta.url).";
      if (files.length === 0)
        this.#warn(module, "new URL(", `A file's name is computed, and nothing comes along for it. ${advice}`);
      return;
    }
    const source = sourceOf(target);
    // Other JavaScript may be a page's, and is copied as it is.
    const isProgram =
      source && (isStarted || mayStart || !/js$/.test(source) || IS_STARTED.test(readFileSync(source, "utf8")));
    if (isProgram) this.#start(source, placeOf(target));
    else if (isFile(target)) this.#take(target, placeOf(target));
    else if (isStarted) throw new BuildError(`${this.#placeIn(module, path)}: There is no ${shown(target)} to start.`);
    else if (!existsSync(target)) this.#warn(module, path, `There is no ${shown(target)}, so it does not come along.`);
    else if (isInside(folder, target)) {
      if (this.#packages.holding(module)) return this.#takeHolder(module);
      this.#warn(
        module,
        "new URL(",
        "This folder holds the code itself, and its files do not come along. Name each one.",
      );
    } else {
      const isWanted = (one: string): boolean => isVisible(one) && one !== this.#out;
      for (const file of filesBelow(target, isWanted)) this.#take(file, placeOf(file));
    }
  }

  #takeHolder(module: string): void {
    const holder = this.#packages.holding(module);
    if (holder && holder.name !== "girder-gtk") this.whole.add(holder);
  }

  /** Where `file` has to lie for `namer`, which lies at `place`, to find it as it does now. */
  #placeBeside(namer: string, place: string, file: string): string {
    const beside = join(dirname(place), relative(dirname(namer), file));
    if (!beside.startsWith("../")) return beside;
    const reason = `${shown(file)} lies outside the app's folder, and cannot come along. Move it inside, or link to it from there.`;
    throw new BuildError(`${this.#placeIn(namer, basename(file))}: ${reason}`);
  }

  #take(file: string, place: string): void {
    if (this.files.has(place)) return;
    this.files.set(place, file);
    for (const named of namesIn(file).map((name) => resolve(dirname(file), name))) {
      this.#take(named, this.#placeBeside(file, place, named));
    }
  }

  /** Bundles a worker, and puts at the place by which the code knows it a stub that runs as either kind of module. */
  #start(entry: string, place: string): void {
    const real = realpathSync(entry);
    if (!this.#programs.has(real)) this.#programs.set(real, `worker-${this.#programs.size}.cjs`);
    const program = relative(dirname(place), this.#programs.get(real) ?? MAIN);
    this.texts.set(place, `// @ts-nocheck\nimport(${JSON.stringify(`./${program}`)});\n`);
  }

  #placeIn(module: string, text: string): string {
    // A companion's names are written in its .ui file.
    const file = [module.replace(/(?<=\.(ui|blp))\.[jt]s$/, "")].find(isFile) ?? module;
    return placeIn(file, readFileSync(file, "utf8"), text);
  }

  #warn(module: string, text: string, message: string): void {
    if (!this.#packages.holding(module)) this.warnings.push(`${this.#placeIn(module, text)}: ${message}`);
  }
}
