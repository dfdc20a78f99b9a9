import { spawn, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../package-root.js";
import { APP_MARKER, type FromApp, type Memory, type ToApp } from "./messages.js";

/** How long an app that handles SIGTERM gets to end by itself. */
const GRACE_MS = 1000;
/** How long a busy app gets to hand over its state. */
const ANSWER_MS = 2000;

export interface Launch {
  readonly entry: string;
  readonly args: readonly string[];
  /** Set for a display that a browser shows. It is added to the app's environment. */
  readonly browserEnv?: NodeJS.ProcessEnv | undefined;
}

/** One run of the app. Node and the TypeScript loader boot at once; the app's own code is not read until `start`. */
export class AppProcess {
  readonly #child: ChildProcess;
  readonly #fillsScreen: boolean;
  #isStopping = false;
  /** What the app has last said that its next run should have. */
  memory: Memory | undefined;
  /** Resolves with how the process ended, or with `undefined` if `stop` ended it. */
  readonly ended: Promise<string | undefined>;

  constructor({ entry, args, browserEnv }: Launch) {
    this.#fillsScreen = browserEnv !== undefined;
    const client = pathToFileURL(join(packageRoot, "dist/dev-client.js")).href;
    const nodeArgs = ["--enable-source-maps", "--import", import.meta.resolve("tsx"), "--import", client];
    this.#child = spawn(process.execPath, [...nodeArgs, entry, ...args], {
      env: { ...process.env, ...browserEnv, [APP_MARKER]: "1" },
      stdio: ["inherit", "inherit", "inherit", "ipc"],
      // A process group of its own, so that what the app starts ends with it.
      detached: true,
    });
    this.#child.on("message", (message: FromApp | null) => {
      if (message?.girder === "memory") this.memory = message.memory;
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

  start(memory: Memory): void {
    this.#send({ girder: "start", memory, fillsScreen: this.#fillsScreen });
  }

  /** Asks the app to read its stylesheets again. Resolves with whether it has any, and has done so. */
  async reloadStylesheets(): Promise<boolean> {
    const answer = await this.#ask({ girder: "reload-stylesheets" }, "stylesheets");
    return answer?.girder === "stylesheets" && answer.reloaded;
  }

  /** Brings `memory` up to date, unless the app has ended or hangs. */
  async remember(): Promise<void> {
    await this.#ask({ girder: "remember" }, "memory");
  }

  #ask(question: ToApp, kind: FromApp["girder"]): Promise<FromApp | undefined> {
    if (!this.isAlive) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const finish = (answer?: FromApp): void => {
        clearTimeout(timer);
        this.#child.off("message", listen).off("exit", giveUp);
        resolve(answer);
      };
      const listen = (message: FromApp | null): void => (message?.girder === kind ? finish(message) : undefined);
      const giveUp = (): void => finish();
      const timer = setTimeout(giveUp, ANSWER_MS);
      this.#child.on("message", listen).on("exit", giveUp);
      this.#send(question);
    });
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
