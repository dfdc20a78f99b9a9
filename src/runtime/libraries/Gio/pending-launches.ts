/* An application with no window quits when `activate` returns, and an async handler returns at its first `await`. */
import { onPendingHandler } from "../../members/pending-handlers.js";
import { releaseCallersSoon } from "./remote-callers.js";

interface Application {
  hold(): void;
  release(): void;
}

interface CommandLine {
  getIsRemote(): boolean;
  setExitStatus(status: number): void;
}

const LAUNCHES = ["activate", "open"].flatMap((name) => [`::${name}`, `.virtual_${name}`]);
const COMMAND_LINES = ["::command-line", ".virtual_commandLine"];
const OWNER = "Gio.Application";

/** GLib forgets the status of its own command line once the loop has run. */
const statuses = new WeakMap<object, number>();

export function takeExitStatus(application: object, fromGLib: number): number {
  const status = statuses.get(application) ?? fromGLib;
  statuses.delete(application);
  return status;
}

function answer(application: object, commandLine: CommandLine, status: unknown): void {
  const isRemote = commandLine.getIsRemote();
  if (isRemote) releaseCallersSoon();
  if (typeof status !== "number" || status !== (status | 0)) return;
  commandLine.setExitStatus(status);
  if (!isRemote) statuses.set(application, status);
}

export function holdDuringAsyncLaunches(): void {
  onPendingHandler((promise, label, receiver, commandLine) => {
    const member = label.startsWith(OWNER) ? label.slice(OWNER.length) : "";
    const isCommandLine = COMMAND_LINES.includes(member);
    if (!isCommandLine && !LAUNCHES.includes(member)) return;
    const application = receiver as Application;
    const finish = (status: unknown): void => {
      if (isCommandLine) answer(application, commandLine as CommandLine, status);
      application.release();
    };
    application.hold();
    promise.then(finish, () => finish(1));
  });
}
