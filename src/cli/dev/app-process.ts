import { spawn, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../package-root.js";
import { APP_MARKER, type FromApp, type ToApp } from "./messages.js";

/** How long an app that handles SIGTERM gets to end by itself. */
const GRACE_MS = 1000;

/** One run of the app. Node and the TypeScript loader boot at once; the app's own code is not read until `start`. */
export class AppProcess {
  readonly #child: ChildProcess;
  #isStopping = false;
  /** Resolves with how the process ended, or with `undefined` if `stop` ended it. */
  readonly ended: Promise<string | undefined>;

  constructor(entry: string, args: readonly string[]) {
    const client = pathToFileURL(join(packageRoot, "dist/dev-client.js")).href;
    const nodeArgs = ["--enable-source-maps", "--import", import.meta.resolve("tsx"), "--import", client];
    this.#child = spawn(process.execPath, [...nodeArgs, entry, ...args], {
      env: { ...process.env, [APP_MARKER]: "1" },
      stdio: ["inherit", "inherit", "inherit", "ipc"],
      // A process group of its own, so that what the app starts ends with it.
      detached: true,
    });
    this.ended = new Promise((resolve) => {
      this.#child.once("error", (error) => resolve(error.message));
      this.#child.once("exit", (status, signal) => {
        this.#signalGroup("SIGKILL");
        resolve(this.#isStopping ? undefined : (signal ?? `status ${status}`));
      });
    });
  }

  get isAlive(): boolean {
    return this.#child.pid !== undefined && this.#child.exitCode === null && this.#child.signalCode === null;
  }

  start(): void {
    this.#send("start");
  }

  /** Asks the app to read its stylesheets again. `onAnswer` learns whether it has any. */
  reloadStylesheets(onAnswer: (reloaded: boolean) => void): void {
    const listen = (message: unknown): void => {
      const reloaded = message === ("girder:stylesheets-reloaded" satisfies FromApp);
      if (!reloaded && message !== ("girder:no-stylesheets" satisfies FromApp)) return;
      this.#child.off("message", listen);
      onAnswer(reloaded);
    };
    this.#child.on("message", listen);
    this.#send("reload-stylesheets");
  }

  async stop(): Promise<void> {
    if (!this.isAlive) return;
    this.#isStopping = true;
    this.#signalGroup("SIGTERM");
    const timer = setTimeout(() => this.#signalGroup("SIGKILL"), GRACE_MS);
    await this.ended;
    clearTimeout(timer);
  }

  #send(message: ToApp): void {
    // A failure means that the process has just ended, which `ended` reports.
    this.#child.send(message, () => {});
  }

  #signalGroup(signal: NodeJS.Signals): void {
    try {
      if (this.#child.pid !== undefined) process.kill(-this.#child.pid, signal);
    } catch {
      // Nothing is left of the group.
    }
  }
}
