/* Which of the messages that C logs during a call are thrown by it. The addon knows which call is to blame. */
import { type LogLevel, offerLog } from "../errors/log.js";
import { addon } from "../host/addon.js";

/** `Verdict` in native/calls/criticals.c has the same order. */
const Verdict = { print: 0, taken: 1, throw: 2 } as const;

declare module "../host/addon.js" {
  interface Addon {
    judgeLogsWith(judge: (level: LogLevel, domain: string, message: string) => number): void;
  }
}

/** These are only warnings, and the result that follows them is made up. */
const STALE_ITERATOR = ["Invalid text buffer iterator", "PangoLayout changed since"];

/** The desktop lacks a service. No program can help that, and each goes on without it. */
function isAboutTheDesktop(domain: string, message: string): boolean {
  return (
    /^(dconf|GVFS|IBUS|libEGL|MESA)/i.test(domain) ||
    /accessibility bus|a11y bus|session bus|org\.(a11y|freedesktop)\.|Unable to register the application/i.test(message)
  );
}

/** GLib made GObject's warnings criticals in 2.76. They count as such before it too. */
function isMistake(level: LogLevel, domain: string, message: string): boolean {
  if (level === "critical") return !isAboutTheDesktop(domain, message);
  return domain === "GLib-GObject"
    ? !message.includes("deprecated")
    : STALE_ITERATOR.some((words) => message.includes(words));
}

addon.judgeLogsWith((level, domain, message) => {
  if (!isMistake(level, domain, message)) return Verdict.print;
  return offerLog(level, domain, message, true) ? Verdict.taken : Verdict.throw;
});

/** Whether a C function logs on purpose, or returns only when the application ends, too late for a message. */
export function logsFreely(cName: string): boolean {
  return cName.startsWith("g_log") || cName === "g_application_run" || cName === "g_main_loop_run";
}
