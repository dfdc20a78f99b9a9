import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import colors from "picocolors";
import type { Companions } from "../../../generator/ui/index.js";
import type { FileWatcher } from "../../files/watch.js";
import { printFaults } from "../print-faults.js";
import { describesApp, refreshAppData } from "./app-data.js";
import type { Launch } from "./app-process.js";
import { isInside, kindOf, projectOf, watchProject, type FileKind } from "./project-watcher.js";
import { Runner } from "./runner.js";
import { SyntaxGuard } from "./syntax.js";

const announce = (message: string): void => console.error(`${colors.dim("[girder]")} ${message}`);
const printError = (error: unknown): void => announce(colors.red(error instanceof Error ? error.message : `${error}`));
const shortName = (path: string): string => relative("", path);

/** Decides what each save means for the running app. */
export class DevSession {
  readonly #entry: string;
  readonly #runner: Runner;
  /** The folder of the app's description, if the project has one. */
  readonly #app: string | undefined;
  readonly #syntax: SyntaxGuard;
  #watcher: FileWatcher | undefined;
  #companions: Companions | undefined;
  /** `.ui` files whose faults may be mended by a save of another file. */
  #faulty: string[] = [];
  /** Data files that were saved since the data last compiled. */
  #uncompiled: string[] = [];
  /** Saves are handled one at a time. Those that come meanwhile wait here, and are handled together. */
  readonly #saved = new Set<string>();
  #queue: Promise<void> = Promise.resolve();

  constructor(launch: Launch) {
    const project = projectOf(launch.entry);
    this.#entry = launch.entry;
    this.#app = describesApp(project) ? project : undefined;
    this.#syntax = new SyntaxGuard(launch.entry);
    this.#runner = new Runner(launch, (how) => announce(`The app ended with ${how}. Save a file to restart it.`));
  }

  async start(): Promise<void> {
    this.#runner.prepare();
    this.#watcher = await watchProject(this.#entry, this.#app, {
      onChange: (paths) => {
        for (const path of paths) this.#saved.add(path);
        this.#enqueue(() => this.#handleSaves());
      },
      onError: printError,
    });
    const { found } = this.#watcher;
    announce(`Running ${shortName(this.#entry)}, and watching for changes. Ctrl+C stops.`);
    this.#enqueue(async () => {
      const interfaces = found.filter((path) => /\.(ui|blp)$/.test(path));
      const own = this.#ofKind("interface", interfaces).filter((path) => isInside(dirname(this.#entry), path));
      const elsewhere = interfaces.filter((path) => existsSync(`${path}.ts`));
      // A faulty file may be one that the app does not use, so the app runs all the same.
      await this.#refreshCompanions([...own, ...elsewhere]).catch(printError);
      if (await this.#refreshData(this.#ofKind("data", found))) await this.#runner.restart();
      else announce("Waiting for a fix.");
    });
  }

  async close(): Promise<void> {
    await Promise.all([this.#runner.close(), this.#watcher?.close()]);
  }

  #enqueue(job: () => Promise<void>): void {
    this.#queue = this.#queue.then(job).catch(printError);
  }

  async #handleSaves(): Promise<void> {
    const paths = [...this.#saved];
    this.#saved.clear();
    if (paths.length === 0) return;
    const names = paths.map(shortName).join(", ");
    const onlyStylesheets = this.#ofKind("stylesheet", paths).length === paths.length;
    if (onlyStylesheets && (await this.#runner.app?.reloadStylesheets())) return announce(`Applied ${names}.`);
    this.#runner.prepare();
    if (!(await this.#prepareRun(paths))) return announce("Waiting for a fix.");
    announce(`Restarting for ${names}.`);
    await this.#runner.restart();
  }

  #ofKind(kind: FileKind, paths: readonly string[]): string[] {
    return paths.filter((path) => kindOf(path, this.#app) === kind);
  }

  /** Brings up to date what follows from the saved files. Returns whether a new run would get past them. */
  async #prepareRun(paths: readonly string[]): Promise<boolean> {
    const data = this.#ofKind("data", paths);
    const interfaces = [...this.#ofKind("interface", paths), ...data.filter((path) => existsSync(`${path}.ts`))];
    await this.#refreshCompanions([...interfaces, ...this.#faulty]);
    const dataCompiles = await this.#refreshData(data);
    const mistakes = await this.#syntax.check(this.#ofKind("source", paths));
    printFaults(mistakes);
    return dataCompiles && mistakes.length === 0 && !paths.every((path) => this.#faulty.includes(path));
  }

  async #refreshData(saved: readonly string[]): Promise<boolean> {
    this.#uncompiled = [...new Set([...this.#uncompiled, ...saved])];
    if (this.#app === undefined || this.#uncompiled.length === 0) return true;
    try {
      await refreshAppData(this.#app, this.#uncompiled);
      this.#uncompiled = [];
      return true;
    } catch (error) {
      console.error(colors.red(error instanceof Error ? error.message : `${error}`));
      return false;
    }
  }

  async #refreshCompanions(paths: readonly string[]): Promise<void> {
    const files = [...new Set(paths)].filter((path) => existsSync(path));
    this.#faulty = [];
    if (files.length === 0) return;
    // The checker loads once, and only for an app that has .ui files.
    this.#companions ??= await (await import("../../../generator/ui/index.js")).Companions.open();
    const outcomes = await this.#companions.refresh(files.map(shortName));
    for (const { faults } of outcomes) printFaults(faults);
    this.#faulty = files.filter((path) =>
      outcomes.some((one) => one.file === shortName(path) && one.state === "failed"),
    );
  }
}
