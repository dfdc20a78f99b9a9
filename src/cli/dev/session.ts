import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import colors from "picocolors";
import type { Companions } from "../../../generator/ui/index.js";
import type { FileWatcher } from "../../files/watch.js";
import { printFaults } from "../print-faults.js";
import { isInside, kindOf, watchProject } from "./project-watcher.js";
import { Runner } from "./runner.js";

const announce = (message: string): void => console.error(`${colors.dim("[girder]")} ${message}`);
const printError = (error: unknown): void => announce(colors.red(error instanceof Error ? error.message : `${error}`));
const shortName = (path: string): string => relative("", path);
const isInterface = (path: string): boolean => kindOf(path) === "interface";

/** Decides what each save means for the running app. */
export class DevSession {
  readonly #entry: string;
  readonly #runner: Runner;
  #watcher: FileWatcher | undefined;
  #companions: Companions | undefined;
  /** `.ui` files whose faults may be mended by a save of another file. */
  #faulty: string[] = [];
  /** Saves are handled one at a time. Those that come meanwhile wait here, and are handled together. */
  readonly #saved = new Set<string>();
  #queue: Promise<void> = Promise.resolve();

  constructor(entry: string, args: readonly string[]) {
    this.#entry = entry;
    this.#runner = new Runner(entry, args, (how) => announce(`The app ended with ${how}. Save a file to restart it.`));
  }

  async start(): Promise<void> {
    this.#runner.prepare();
    this.#watcher = await watchProject(this.#entry, {
      onChange: (paths) => {
        for (const path of paths) this.#saved.add(path);
        this.#enqueue(() => this.#handleSaves());
      },
      onError: printError,
    });
    const { found } = this.#watcher;
    announce(`Running ${shortName(this.#entry)}, and watching for changes. Ctrl+C stops.`);
    this.#enqueue(async () => {
      const own = found.filter((path) => isInterface(path) && isInside(dirname(this.#entry), path));
      const elsewhere = found.filter((path) => isInterface(path) && existsSync(`${path}.ts`));
      // A faulty file may be one that the app does not use, so the app runs all the same.
      await this.#refreshCompanions([...own, ...elsewhere]).catch(printError);
      await this.#runner.restart();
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
    const { app } = this.#runner;
    if (app && paths.every((path) => kindOf(path) === "stylesheet")) {
      return app.reloadStylesheets((reloaded) => {
        if (reloaded) announce(`Applied ${names}.`);
        else this.#enqueue(() => this.#restart(names));
      });
    }
    this.#runner.prepare();
    await this.#refreshCompanions([...paths.filter(isInterface), ...this.#faulty]);
    if (paths.every((path) => this.#faulty.includes(path))) announce(`Waiting for a fix to ${names}.`);
    else await this.#restart(names);
  }

  async #restart(cause: string): Promise<void> {
    announce(`Restarting for ${cause}.`);
    await this.#runner.restart();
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
