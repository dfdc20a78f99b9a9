// What the areas of the benchmark share.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./setup/shell.mjs";

/** The system's own, since that one has PyGObject. */
export const python = "/usr/bin/python3";

export const beside = (path) => join(root, "scripts/bench", path);
export const run = (command, ...args) => execFileSync(command, args, { cwd: root, encoding: "utf8" });
export const runNode = (...args) => run(process.execPath, "--expose-gc", ...args);

/** Returns the program's path. */
export function compileWithGtk(source) {
  const program = join(root, ".cache", basename(source, ".c"));
  const flags = run("pkg-config", "--cflags", "--libs", "gtk4").trim().split(/\s+/);
  mkdirSync(join(root, ".cache"), { recursive: true });
  run("cc", "-O2", "-rdynamic", source, "-o", program, ...flags);
  return program;
}

/** Runs subjects that print figures as JSON, in turn, and keeps each one's best: noise only ever adds time. */
export function race(subjects, passes = 3) {
  const best = {};
  for (let pass = 0; pass < passes; pass++) {
    for (const [name, measure] of Object.entries(subjects)) {
      for (const [key, figure] of Object.entries(JSON.parse(measure()))) {
        (best[key] ??= {})[name] = Math.min(best[key][name] ?? Infinity, figure);
      }
    }
  }
  return best;
}
