export type LogLevel = "warning" | "critical";
/** Returns true to keep the message from being printed. */
export type LogListener = (level: LogLevel, domain: string, message: string) => boolean | void;

const listeners = new Set<LogListener>();

/** Listens to GLib's warnings and criticals. Returns the function that stops it. */
export function onLog(listener: LogListener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function dispatchLog(level: LogLevel, domain: string, message: string): boolean {
  const isTaken = [...listeners].reverse().some((listener) => listener(level, domain, message) === true);
  // For tools that watch what is printed without loading GTK themselves.
  if (!isTaken)
    process.getBuiltinModule("node:diagnostics_channel").channel("girder:log").publish({ level, domain, message });
  return isTaken;
}
