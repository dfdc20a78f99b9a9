import { spawnSync } from "node:child_process";

const PATIENCE_MS = 30_000;

export type ProbeResult = { readonly value: string; readonly error?: undefined } | { readonly error: string };

/**
 * Evaluates an expression about the module at `path`, as `loaded`, in a process of its own: a broken native module can
 * crash the process that loads it.
 */
export function probe(path: string, expression = "true"): ProbeResult {
  const script = `
    try {
      const loaded = require(process.argv[1]);
      fs.writeSync(1, String(${expression}));
      process.exit(0);
    } catch (error) {
      fs.writeSync(1, String(error.message));
      process.exit(1);
    }`;
  const { status, signal, stdout } = spawnSync(process.execPath, ["--eval", script, path], {
    encoding: "utf8",
    timeout: PATIENCE_MS,
  });
  if (status === 0) return { value: stdout };
  return { error: stdout?.replace(/\s+/g, " ").trim() || `it ends the process with ${signal ?? `status ${status}`}` };
}
