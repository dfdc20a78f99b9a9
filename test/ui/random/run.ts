/* Runs files in a child process, and finds those that end it or hang it. */
import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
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

export class Runner {
  /** How many objects have been built. */
  built = 0;
  readonly #folder = mkdtempSync(join(tmpdir(), "girder-random-ui-"));
  readonly #patience: number;
  #child: ChildProcess | undefined;
  #output = "";

  /** @param patience The milliseconds that one file may take. */
  constructor(patience = 20_000) {
    this.#patience = patience;
  }

  async run(trials: readonly Trial[], onFailure: (failure: Failure) => void): Promise<void> {
    for (let start = 0; start < trials.length; start += BATCH) {
      const batch = trials.slice(start, start + BATCH);
      const cause = await this.attempt(batch);
      if (cause === undefined) continue;
      let isExplained = false;
      for (const trial of batch) {
        const own = await this.attempt([trial]);
        if (own !== undefined) onFailure({ trials: [trial], cause: own });
        isExplained ||= own !== undefined;
      }
      if (!isExplained) onFailure({ trials: batch, cause });
    }
  }

  /** Why the process did not outlive these files, if it did not. */
  attempt(trials: readonly Trial[]): Promise<string | undefined> {
    const child = (this.#child ??= this.#start());
    this.#output = "";
    return new Promise((resolve) => {
      const timer = setTimeout(() => child.kill("SIGKILL"), this.#patience * (trials.length > 1 ? 3 : 1));
      const finish = (cause?: string): void => {
        clearTimeout(timer);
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
      env: { ...process.env, ...ALONE, HOME: this.#folder },
      execArgv: ["--expose-gc"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    child.stderr!.on("data", (chunk: Buffer) => {
      const text = this.#output + chunk.toString();
      this.#output =
        text.length > 20_000 ? `${/\nSTEP \w+\n(?![^]*\nSTEP )/.exec(text)?.[0]}${text.slice(-4000)}` : text;
    });
    // A process that has died is reported by "close".
    return child.on("error", () => {});
  }

  close(): void {
    this.#child?.kill("SIGKILL");
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
