/* Starts GTK when it is first needed. What is special to one library is in its `libraries/<Library>/start.ts`. */
import { channel } from "node:diagnostics_channel";
import { addon } from "../host/addon.js";
import { cSymbol, findNamespace } from "../types/namespaces.js";
import type { CallableSpec } from "../spec.js";
import { signatureId } from "../types/signatures.js";

const startListeners: (() => void)[] = [];
let isStarted = false;

/** Calls a function of that library with no arguments but its defaults. Its bindings need not be loaded. */
export function callOnce(library: string, spec: CallableSpec): unknown {
  const symbol = cSymbol(findNamespace(library), spec.c);
  const call = addon.hasSymbol(symbol) && addon.bindCall({ signature: signatureId(spec.c, spec), symbol });
  if (call) return call();
  throw new Error(`Girder needs ${spec.c}(), and this system's ${library} lacks it. Run "npx girder doctor".`);
}

export function hasDisplay(): boolean {
  return isStarted;
}

/** Whether GTK has a display. */
export function tryToStart(): boolean {
  if (isStarted) return true;
  // GTK 3 takes argc and argv, and GTK 4 ignores them.
  const nulls = ["first", "second"].map((name) => ({ name, type: "pointer", role: "skip" }) as const);
  callOnce("Gtk", { c: "gtk_init_check", params: nulls });
  // After one failure gtk_init_check() claims success, so only the display itself tells.
  isStarted = Boolean(callOnce("Gdk", { c: "gdk_display_get_default", returns: { type: "size" } }));
  if (!isStarted) return false;
  for (const listener of startListeners.splice(0)) listener();
  // `girder dev` listens, to keep the size of windows over a reload.
  channel("girder:gtk-started").publish(findNamespace("Gtk")?.exports);
  return true;
}

export function requireDisplay(what: string): void {
  if (tryToStart()) return;
  throw new Error(
    `${what} needs a display, and GTK could not open one. ` +
      'Set DISPLAY or WAYLAND_DISPLAY, or run the program under "xvfb-run".',
  );
}

export function whenStarted(listener: () => void): void {
  if (isStarted) listener();
  else startListeners.push(listener);
}

const startedLibraries = new Set<string>();

/** Runs the init function of a library on top of GTK: once, and only if there is a display. */
export function initOnce(library: string, c: string): void {
  if (startedLibraries.has(library) || !tryToStart()) return;
  callOnce(library, { c });
  startedLibraries.add(library);
}
