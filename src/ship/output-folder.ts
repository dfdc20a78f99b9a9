/* A build is made aside and then moved into place, so that a failed one leaves the last good one. */
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomic } from "../files/index.js";
import { BuildError, shown } from "./build-error.js";

export const PREFIX = "app";
/** In `lib/<command>/` of each prefix that Girder wrote. */
export const PREFIX_MARK = ".built-by-girder";
/** Lists the packages that Girder wrote into the folder. */
const LEDGER = ".girder-build.json";

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isOurPrefix(path: string): boolean {
  if (!lstatSync(path).isDirectory()) return false;
  const lib = join(path, "lib");
  if (!statSync(lib, { throwIfNoEntry: false })?.isDirectory()) return readdirSync(path).length === 0;
  return readdirSync(lib).some((command) => existsSync(join(lib, command, PREFIX_MARK)));
}

export class OutputFolder {
  readonly path: string;
  /** Where the outputs are made, under their final names. */
  readonly stage: string;
  /** The topmost folder that had to be made for this build. */
  #made: string | undefined;

  /** Refuses at once if something that Girder did not write has one of `names`. */
  constructor(path: string, names: readonly string[]) {
    this.path = path;
    this.stage = join(path, `.girder-stage-${process.pid}`);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new BuildError(`${shown(path)}: this is not a folder. Choose another with --out.`);
    }
    this.#checkNames(names);
    this.#made = mkdirSync(path, { recursive: true });
    for (const name of readdirSync(path)) {
      const pid = /^\.girder-stage-(\d+)$/.exec(name)?.[1];
      if (pid && !isRunning(Number(pid))) rmSync(join(path, name), { recursive: true, force: true });
    }
    mkdirSync(this.stage);
  }

  #written(): string[] {
    try {
      const { files } = JSON.parse(readFileSync(join(this.path, LEDGER), "utf8")) as { files: string[] };
      return files.filter((name) => existsSync(join(this.path, name)));
    } catch {
      return [];
    }
  }

  #checkNames(names: readonly string[]): void {
    const written = this.#written();
    for (const name of names) {
      const path = join(this.path, name);
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats || (name === PREFIX ? isOurPrefix(path) : stats.isFile() && written.includes(name))) continue;
      const advice = "Move it away, or choose another folder with --out.";
      throw new BuildError(`${shown(path)}: Girder did not write this, and will not replace it. ${advice}`);
    }
  }

  /** Moves outputs from the stage into place. */
  publish(names: readonly string[]): void {
    this.#checkNames(names);
    const files = [...new Set([...this.#written(), ...names.filter((name) => name !== PREFIX)])].sort();
    if (files.length > 0) writeFileAtomic(join(this.path, LEDGER), `${JSON.stringify({ format: 1, files })}\n`);
    const prefix = join(this.path, PREFIX);
    if (existsSync(prefix)) renameSync(prefix, join(this.stage, ".replaced"));
    for (const name of names) renameSync(join(this.stage, name), join(this.path, name));
    this.#made = undefined;
  }

  /** Removes what is left of the work. */
  close(): void {
    rmSync(this.stage, { recursive: true, force: true, maxRetries: 3 });
    if (this.#made === this.path && readdirSync(this.path).length === 0) rmSync(this.path, { recursive: true });
  }
}
