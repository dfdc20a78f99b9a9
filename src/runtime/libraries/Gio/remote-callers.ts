/* A second launch waits until its Gio.ApplicationCommandLine is freed, and an idle app may not collect for long. */
import { bindFunction } from "../../members/callables.js";
import { addon } from "../../host/addon.js";
import { gtypeNamed } from "../../types/gtypes.js";

/** The second allows for what the handler's last promise still held at the first. */
const DELAYS_MS = [0, 200];

let collect: (() => void) | undefined;
let isWatching = false;

function findCollector(): () => void {
  if (globalThis.gc) return globalThis.gc;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--expose-gc");
  const found = process.getBuiltinModule("node:vm").runInNewContext("gc") as () => void;
  setFlagsFromString("--no-expose-gc");
  return found;
}

export function releaseCallersSoon(): void {
  for (const delay of DELAYS_MS) setTimeout(() => (collect ??= findCollector())(), delay).unref();
}

/** The first handler of `command-line` ends its emission, so only a hook can listen beside the app's own. */
export function watchRemoteCallers(): void {
  if (isWatching) return;
  isWatching = true;
  const mainDepth = bindFunction("GLib", "GLib.mainDepth", { c: "g_main_depth", returns: { type: "int32" } });
  const addHook = bindFunction("GObject", "GObject.signalAddEmissionHook", {
    c: "g_signal_add_emission_hook",
    params: [
      { name: "signal", type: "uint32" },
      { name: "detail", type: "uint32" },
      { name: "hook", type: { callback: { returns: { type: "boolean" } } }, scope: "forever" },
      ...["data", "destroy"].map((name) => ({ name, type: "pointer", role: "skip" }) as const),
    ],
  });
  addHook(addon.findSignal(gtypeNamed("GApplication"), "command-line")?.id, 0, () => {
    // The process's own command line comes before the loop runs.
    if (mainDepth()) releaseCallersSoon();
    return true;
  });
}
