// Questions to the machine. None of them throws or changes anything.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

/** The folders that an environment variable lists. @type {(name: string) => string[]} */
export const foldersIn = (name) => (process.env[name] ?? "").split(delimiter).filter(Boolean);

/** What a command prints, or `undefined` if it fails. @type {(command: string, ...args: string[]) => string | undefined} */
export function outputOf(command, ...args) {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
  return status === 0 ? stdout.trim() : undefined;
}

/** Whether a command line's program is installed. @type {(commandLine: string) => boolean} */
export function hasCommand(commandLine) {
  const [name = ""] = commandLine.split(" ");
  return foldersIn("PATH").some((folder) => existsSync(resolve(folder, name)));
}

/** The version of a library whose headers are installed. @type {(name: string) => string | undefined} */
export function libraryVersion(name) {
  return outputOf("pkg-config", "--modversion", name);
}

/** Whether a path exists in one of the `share` folders. @type {(path: string) => boolean} */
export function hasSharedFile(path) {
  const folders = [...foldersIn("XDG_DATA_DIRS"), "/usr/share", "/usr/local/share", "/opt/homebrew/share"];
  return folders.some((folder) => existsSync(join(folder, path)));
}

/** @type {() => boolean} */
export function hasFont() {
  return process.platform !== "linux" || Boolean(outputOf("fc-match", "--format=%{file}", "sans"));
}

/** Whether the environment names a display. It may still be unreachable. @type {() => boolean} */
export function namesDisplay() {
  return process.platform !== "linux" || Boolean(process.env["DISPLAY"] || process.env["WAYLAND_DISPLAY"]);
}
