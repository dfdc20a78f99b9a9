import { addon } from "../../host/addon.js";
import { bindFunction } from "../../members/callables.js";
import type { Extension } from "../../types/extension.js";
import { reportHandlerError } from "../../errors/reporting.js";
import { runBlocking, runsInBackground } from "../../loop/blocking.js";
import { defineMembers } from "../../members/define.js";
import { hasDisplay, requireDisplay } from "../../loop/startup.js";
import { stateOf } from "../../lifetime/wrappers.js";
import { startLibrary } from "../start.js";
import { defaultArguments, HANDLES_COMMAND_LINE, watchOptions } from "./command-line.js";
import { holdDuringAsyncLaunches, takeExitStatus } from "./pending-launches.js";
import { watchRemoteCallers } from "./remote-callers.js";

interface Application {
  readonly flags: number;
  quit(): void;
  runAsync(argv?: unknown): Promise<number>;
}

/** GLib refuses to run an application twice at once, or after it has quit. */
const running = new WeakSet<object>();
const hasQuit = new WeakSet<object>();

function prepareToRun(application: Application, method: string): string {
  const { type } = stateOf(application, `Gio.Application.${method}`);
  const label = `${type.label}.${method}`;
  if (running.has(application)) throw new Error(`${label}: the application is running already`);
  if (hasQuit.has(application)) throw new Error(`${label}: the application has quit, and cannot run again`);
  if (type.isA("GtkApplication")) {
    if (!hasDisplay()) addon.openSessionBus();
    // GTK would end the process.
    requireDisplay(label);
  }
  if (type.isA("AdwApplication")) startLibrary("Adw");
  if (application.flags & HANDLES_COMMAND_LINE) watchRemoteCallers();
  return label;
}

const runInC = (): ReturnType<typeof bindFunction> =>
  bindFunction("Gio", "Gio.Application.run", {
    c: "g_application_run",
    params: [
      { name: "this", type: "Gio.Application" },
      { name: "argc", type: "int32", role: "length" },
      { name: "argv", type: { array: "filename", length: 1, zeroTerminated: true }, nullable: true },
    ],
    returns: { type: "int32" },
  });

function decorateApplication(prototype: Application): void {
  const { quit } = prototype;
  watchOptions(prototype);
  holdDuringAsyncLaunches();
  defineMembers<Application>(prototype, {
    quit(): void {
      quit.call(this);
      hasQuit.add(this);
    },
    run(this: Application, argv: unknown = defaultArguments(this)): number | undefined {
      if (runsInBackground()) return void this.runAsync(argv).catch(reportHandlerError);
      const label = prepareToRun(this, "run");
      running.add(this);
      try {
        const status = runBlocking(label, () => runInC()(this, argv) as number, this);
        return takeExitStatus(this, status);
      } finally {
        running.delete(this);
      }
    },
    async runAsync(this: Application, argv: unknown = defaultArguments(this)): Promise<number> {
      const label = prepareToRun(this, "runAsync");
      running.add(this);
      try {
        const status = await new Promise<number>((resolve) => {
          const shouldRun = (): boolean => !hasQuit.has(this);
          addon.runApplication(this, argv ?? [], resolve, `${label}: argv`, shouldRun);
        });
        return takeExitStatus(this, status);
      } finally {
        running.delete(this);
      }
    },
  });
}

export default {
  namespace: "Gio",
  decorate: { Application: (cls) => decorateApplication(cls.prototype as Application) },
} satisfies Extension;
