import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say } from "./shell.mjs";

/** Installs, once, an npm package that only a benchmark needs, and returns its folder. `spec` is `name@version`. */
export function npmPeer(spec) {
  const project = join(root, ".cache/peers", spec.replace(/\W+/g, "-"));
  const done = join(project, "installed");
  if (!existsSync(done)) {
    say(`Installing ${spec}, to measure against...`);
    rmSync(project, { recursive: true, force: true });
    mkdirSync(project, { recursive: true });
    run("npm", ["install", "--prefix", project, "--ignore-scripts", "--no-audit", "--no-fund", spec], { quiet: true });
    writeFileSync(done, "");
  }
  return join(project, "node_modules", spec.slice(0, spec.lastIndexOf("@")));
}
