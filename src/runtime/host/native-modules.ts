import { packageRoot } from "../../package-root.js";

export const requireModule: NodeJS.Require = process.getBuiltinModule("node:module").createRequire(`${packageRoot}/`);

/** Loads native code, which fails on a machine that is not set up. */
export function loadNativeModule(what: string, id: string): unknown {
  if (!process.getBuiltinModule("node:worker_threads").isMainThread) {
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
