/* Runs files in a child process, and finds those that end it or hang it. */
import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROADS = ["loadUi", "builder", "template"] as const;

export interface Trial {
  readonly road: (typeof ROADS)[number];
  /** What stands inside `<interface>`. */
  readonly body: string;
}

export interface Failure {
  /** One, unless the fault shows only in company. */
  readonly trials: readonly Trial[];
  /** The step, how the process ended, and its last words. */
  readonly cause: string;
}

const BATCH = 40;

/** The files reach for no bus, printer or remote file system. */
const ALONE = {
  DBUS_SESSION_BUS_ADDRESS: "disabled:",
  DBUS_SYSTEM_BUS_ADDRESS: "disabled:",
  GIO_USE_VFS: "local",
  GIO_USE_VOLUME_MONITOR: "unix",
  GTK_PRINT_BACKENDS: "file",
  PRINT_BACKENDS: "file",
  GSETTINGS_BACKEND: "memory",
};

/** Freed memory is overwritten, so that a use of it fails at once and not during a later file. */
const SCRIBBLING = { G_SLICE: "always-malloc", MALLOC_PERTURB_: "165" };

/** In milliseconds. Where there is no /proc, it is the time that has passed. */
function processorTime({ pid }: ChildProcess): number {
  if (process.platform !== "linux") return Date.now();
  try {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]!.split(" ").slice(11, 13);
    return (Number(user) + Number(system)) * 10;
  } catch {
    return 0;
  }
}

export class Runner {
  /** How many objects have been built. */
  built = 0;
  readonly #folder = mkdtempSync(join(tmpdir(), "girder-random-ui-"));
  readonly #patience: number;
  #child: ChildProcess | undefined;
  #output = "";

  /** @param patience The milliseconds of processor time that a file may take. */
  constructor(patience = 20_000) {
    this.#patience = patience;
  }

  async run(trials: readonly Trial[], onFailure: (failure: Failure) => void): Promise<void> {
    for (let start = 0; start < trials.length; start += BATCH) {
      await this.#search(trials.slice(start, start + BATCH), onFailure);
    }
  }

  /** Halves a batch until the files that fail are alone. Returns whether any does. */
  async #search(trials: readonly Trial[], onFailure: (failure: Failure) => void): Promise<boolean> {
    const cause = trials.length > 0 ? await this.attempt(trials) : undefined;
    if (cause === undefined) return false;
    const named = Number(/^load (\d+)/.exec(cause)?.[1] ?? NaN);
    const cuts = Number.isNaN(named) ? [0, trials.length >> 1] : [0, named, named + 1];
    let isExplained = false;
    for (const [index, cut] of trials.length > 1 ? cuts.entries() : []) {
      if (await this.#search(trials.slice(cut, cuts[index + 1]), onFailure)) isExplained = true;
    }
    if (!isExplained) onFailure({ trials, cause });
    return true;
  }

  /** Why the process did not outlive these files, if it did not. */
  attempt(trials: readonly Trial[]): Promise<string | undefined> {
    const child = (this.#child ??= this.#start());
    this.#output = "";
    return new Promise((resolve) => {
      const [began, used] = [Date.now(), processorTime(child)];
      const allowed = this.#patience + 150 * trials.length;
      // A busy machine is no hang, so the clock on the wall counts for a process that waits for ever only.
      const isHung = (): boolean => processorTime(child) - used > allowed || Date.now() - began > 40 * allowed;
      const timer = setInterval(() => isHung() && child.kill("SIGKILL"), 250);
      const finish = (cause?: string): void => {
        clearInterval(timer);
        child.removeAllListeners("message").removeAllListeners("close");
        resolve(cause);
      };
      child.once("message", ({ built }: { built: number }) => ((this.built += built), finish()));
      child.once("close", (status, signal) => {
        this.#child = undefined;
        const [step, ...lines] = this.#output.split("\nSTEP ").at(-1)!.split("\n");
        const words = lines.filter((line) => /ERROR|Error|CRITICAL/.test(line)).at(-1) ?? "";
        finish(`${step}: ${signal === "SIGKILL" ? "hung" : (signal ?? status)} ${words.replace(/^\(.*?\): /, "")}`);
      });
      child.send(trials);
    });
  }

  #start(): ChildProcess {
    const child = fork(fileURLToPath(new URL("worker.mjs", import.meta.url)), {
      cwd: this.#folder,
      env: { ...process.env, ...ALONE, ...SCRIBBLING, HOME: this.#folder },
      execArgv: ["--expose-gc"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    child.stderr!.on("data", (chunk: Buffer) => {
      const text = this.#output + chunk.toString();
      this.#output =
        text.length > 20_000 ? `${/\nSTEP [\w ]+\n(?![^]*\nSTEP )/.exec(text)?.[0]}${text.slice(-4000)}` : text;
    });
    // A process that has died is reported by "close".
    return child.on("error", () => {});
  }

  close(): void {
    this.#child?.kill("SIGKILL");
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
