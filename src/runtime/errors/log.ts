export type LogLevel = "warning" | "critical";
/**
 * Returns true to take the message, which is then neither printed nor thrown.
 * @param willThrow The call under way is to blame, and throws the message unless it is taken.
 */
export type LogListener = (level: LogLevel, domain: string, message: string, willThrow: boolean) => boolean | void;

const listeners = new Set<LogListener>();

/** Listens to GLib's warnings and criticals. Returns the function that stops it. */
export function onLog(listener: LogListener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function offerLog(...entry: Parameters<LogListener>): boolean {
  return [...listeners].reverse().some((listener) => listener(...entry) === true);
}

/** For a message that no call is to blame for. */
export function dispatchLog(level: LogLevel, domain: string, message: string): boolean {
  const isTaken = offerLog(level, domain, message, false);
  // For tools that watch what is printed without loading GTK themselves.
  if (!isTaken)
    process.getBuiltinModule("node:diagnostics_channel").channel("girder:log").publish({ level, domain, message });
  return isTaken;
}
