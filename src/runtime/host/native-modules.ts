import { packageRoot } from "../../package-root.js";

export { addonPath } from "../../package-root.js";

export const requireModule: NodeJS.Require = process.getBuiltinModule("node:module").createRequire(`${packageRoot}/`);

/** Why this process cannot load node-gtk, which is written against V8 and libuv themselves. */
function whyNotThisRuntime(): string | undefined {
  const other = process.versions["bun"] ? "Bun" : process.versions["deno"] && "Deno";
  return other && `${other} is not supported: Girder runs on Node only. Start this program with node.`;
}

/** Loads native code, which fails on a machine that is not set up. */
export function loadNativeModule(what: string, id: string): unknown {
  const unsupported = whyNotThisRuntime();
  if (unsupported) throw new Error(unsupported);
  // Loading worker_threads takes a millisecond, and only a worker has process.abort turned off.
  if ("disabled" in process.abort && !process.getBuiltinModule("node:worker_threads").isMainThread) {
    throw new Error(
      'GTK runs on the main thread only. In a worker, import "girder-gtk/reactive" and share a DataWrapper.',
    );
  }
  try {
    return requireModule(id);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.split("\n")[0] : String(cause);
    throw new Error(`${what} could not be loaded: ${reason}\nRun "npx girder doctor" to see how to mend it.`, {
      cause,
    });
  }
}
