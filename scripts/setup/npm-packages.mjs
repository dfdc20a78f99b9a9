import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say, SetupError } from "./shell.mjs";

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

function isInstalled([folder, { version, optional }]) {
  if (!existsSync(join(root, folder, "package.json"))) return Boolean(optional);
  return readJson(folder, "package.json").version === version;
}

/** Makes node_modules match the lock file. Install scripts stay off, because the native builds are steps of their own. */
export function ensureNpmPackages() {
  const locked = Object.entries(readJson("package-lock.json").packages).filter(([folder]) => folder !== "");
  if (locked.every(isInstalled)) return;
  const existing = lstatSync(join(root, "node_modules"), { throwIfNoEntry: false });
  if (existing?.isSymbolicLink()) {
    throw new SetupError("node_modules does not match package-lock.json, and is a link. Update it where it lives.");
  }
  say("Installing npm packages...");
  // `npm ci` would start from nothing, and throw away the compiled node-gtk.
  const command = existing ? ["install", "--no-save"] : ["ci"];
  run("npm", [
    ...command,
    "--include=dev",
    "--ignore-scripts",
    "--no-dry-run",
    "--no-global",
    "--no-audit",
    "--no-fund",
  ]);
}
