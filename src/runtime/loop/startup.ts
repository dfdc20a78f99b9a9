/* Starts GTK and the libraries on top of it when they are first needed. */
import { addon } from "../host/addon.js";
import { cSymbol, findNamespace } from "../types/namespaces.js";
import type { CallableSpec } from "../spec.js";
import type { TypeInfo } from "../types/gtypes.js";
import { signatureId } from "../types/signatures.js";

const INIT_FUNCTIONS: Readonly<Record<string, string>> = { Adw: "adw_init", GtkSource: "gtk_source_init" };
/** These crash without a display, and so do their subclasses. */
const DISPLAY_TYPES = ["GtkWidget", "GtkBuilder", "GtkNativeDialog", "GtkIMContext", "AdwStyleManager"];
/** These must not start GTK, or have no need to. */
const BEFORE_START =
  /\.(isInitialized|disable\w+|setAllowedBackends|checkVersion|get\w+(Version|Age))$|\.(Application|RGBA)\b/;

const started = new Set<string>();
const startListeners: (() => void)[] = [];
let hasDisplay = false;

function callC(spec: CallableSpec): unknown {
  const symbol = cSymbol(findNamespace("Gtk"), spec.c);
  return addon.bindCall({ signature: signatureId(spec.c, spec), symbol })?.();
}

/** Whether GTK has a display. */
export function tryToStart(): boolean {
  if (hasDisplay) return true;
  // GTK 3 takes argc and argv, and GTK 4 ignores them.
  const nulls = ["first", "second"].map((name) => ({ name, type: "pointer", role: "skip" }) as const);
  callC({ c: "gtk_init_check", params: nulls });
  // After one failure gtk_init_check() claims success, so only the display itself tells.
  hasDisplay = Boolean(callC({ c: "gdk_display_get_default", returns: { type: "size" } }));
  if (hasDisplay) for (const listener of startListeners.splice(0)) listener();
  return hasDisplay;
}

export function requireDisplay(what: string): void {
  if (tryToStart()) return;
  throw new Error(
    `${what} needs a display, and GTK could not open one. ` +
      'Set DISPLAY or WAYLAND_DISPLAY, or run the program under "xvfb-run".',
  );
}

/** GTK's start and an application each open the session bus. While it is held, they share one connection. */
export function holdSessionBus(): void {
  const SESSION = 2;
  const unused = ["cancellable", "error"].map((name) => ({ name, type: "pointer", role: "skip" }) as const);
  const params = [{ name: "bus", type: "int32", default: SESSION } as const, ...unused];
  if (!hasDisplay) callC({ c: "g_bus_get_sync", params });
}

export function whenStarted(listener: () => void): void {
  if (hasDisplay) listener();
  else startListeners.push(listener);
}

/** Runs a library's own init function once, if there is a display. */
export function startLibrary(namespace: string): void {
  const c = INIT_FUNCTIONS[namespace];
  if (!c || started.has(namespace) || !tryToStart()) return;
  started.add(namespace);
  callC({ c });
}

/** Before the first use of a constructor or a function. */
export function startFor(namespace: string, label: string, type: TypeInfo | undefined): void {
  if (DISPLAY_TYPES.some((name) => type?.isA(name))) requireDisplay(label);
  else if (BEFORE_START.test(label) || type?.isA("GApplication")) return;
  else if (namespace === "Gtk" || (namespace === "Gdk" && findNamespace("Gtk"))) tryToStart();
  startLibrary(namespace);
}
