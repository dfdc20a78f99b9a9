import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

function filesAt(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function fingerprint(sources, facts) {
  const hash = createHash("sha256").update(JSON.stringify(facts));
  for (const file of sources.flatMap(filesAt)) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  return hash.digest("hex");
}

/**
 * Calls `build` unless it last ran on the same `sources` (files and folders) and `facts`, and its `outputs` are still
 * what it wrote.
 */
export function buildIfChanged(name, { sources, facts = [], outputs }, build) {
  const stamp = join(root, ".cache", `${name}.stamp`);
  const input = fingerprint(sources, facts);
  const state = () => fingerprint(outputs, [input]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === state()) return;
  rmSync(stamp, { force: true });
  build();
  mkdirSync(join(root, ".cache"), { recursive: true });
  writeFileSync(stamp, state());
}
