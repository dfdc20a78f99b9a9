// Questions to the machine. None of them throws or changes anything.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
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

/** The folders in which the system keeps its libraries. @type {() => string[]} */
export function libraryFolders() {
  const triplets = existsSync("/usr/lib") ? readdirSync("/usr/lib").filter((name) => name.includes("-linux-")) : [];
  const common = ["/usr/lib64", "/usr/lib", "/usr/local/lib", "/opt/homebrew/lib"];
  return [...foldersIn("LD_LIBRARY_PATH"), ...triplets.map((name) => join("/usr/lib", name)), ...common];
}

/** Whether GdkPixbuf lists a loader for SVG, or leaves images to glycin, which has one. @type {() => boolean} */
export function hasSvgLoader() {
  const chosen = process.env["GDK_PIXBUF_MODULE_FILE"];
  const lists = chosen ? [chosen] : libraryFolders().map((lib) => join(lib, "gdk-pixbuf-2.0/2.10.0/loaders.cache"));
  if (lists.some((list) => existsSync(list) && readFileSync(list, "utf8").includes("image/svg"))) return true;
  return !chosen && hasSharedFile("glycin-loaders/2+/conf.d/glycin-svg.conf");
}

/** @type {(name: string) => boolean} */
export function hasGStreamerPlugin(name) {
  const folder = outputOf("pkg-config", "--variable=pluginsdir", "gstreamer-1.0");
  return ["so", "dylib"].some((extension) => folder && existsSync(join(folder, `libgst${name}.${extension}`)));
}
