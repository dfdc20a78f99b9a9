/* The platform's programs that compile an app's data. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installCommands } from "../cli/system/package-manager.js";

const GETTEXT = { apt: "gettext", dnf: "gettext", pacman: "gettext", brew: "gettext" };
const PACKAGES = {
  "glib-compile-schemas": { apt: "libglib2.0-bin", dnf: "glib2", pacman: "glib2", brew: "glib" },
  "glib-compile-resources": { apt: "libglib2.0-dev-bin", dnf: "glib2-devel", pacman: "glib2", brew: "glib" },
  "gtk4-broadwayd": { apt: "libgtk-4-bin", dnf: "gtk4", pacman: "gtk4" },
  msgmerge: GETTEXT,
  msginit: GETTEXT,
};
const TIMEOUT_MS = 120_000;

export type Tool = keyof typeof PACKAGES;

export function missingTool(tool: Tool): Error {
  const commands = installCommands([{ packages: PACKAGES[tool] }]);
  return new Error(`${tool} is needed, and is not installed. Install it with:\n  ${commands.join("\n  ")}`);
}

/** Runs a tool to its end, in English. Only a tool that cannot run is an exception. */
export function runTool(tool: Tool, args: readonly string[], cwd: string): { ok: boolean; messages: string } {
  const env = { ...process.env, LC_ALL: "C.UTF-8", LANGUAGE: "C" };
  const { error, status, stderr } = spawnSync(tool, args, { cwd, env, encoding: "utf8", timeout: TIMEOUT_MS });
  if (error && "code" in error && error.code === "ENOENT") throw missingTool(tool);
  if (error) throw new Error(`${tool} did not finish: ${error.message}`, { cause: error });
  return { ok: status === 0, messages: stderr.trim() };
}

/** Calls `work` with an empty folder, which is removed afterwards. */
export function withScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "girder-data-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
