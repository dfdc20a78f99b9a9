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
  const { DISPLAY, WAYLAND_DISPLAY, GDK_BACKEND = "", XDG_RUNTIME_DIR } = process.env;
  if (process.platform !== "linux" || DISPLAY || WAYLAND_DISPLAY || GDK_BACKEND.includes("broadway")) return true;
  // Wayland has a default name for its socket.
  return GDK_BACKEND !== "x11" && Boolean(XDG_RUNTIME_DIR) && existsSync(`${XDG_RUNTIME_DIR}/wayland-0`);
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

/** Whether the dynamic linker knows a library. Only Linux is asked. @type {(soname: string) => boolean} */
export function hasLibrary(soname) {
  if (process.platform !== "linux" || libraryFolders().some((folder) => existsSync(join(folder, soname)))) return true;
  return outputOf("/sbin/ldconfig", "-p")?.includes(`\t${soname} `) ?? false;
}

/** @type {() => string[]} */
export function typelibFolders() {
  const own = outputOf("pkg-config", "--variable=libdir", "gobject-introspection-1.0");
  const libraries = [...(own ? [own] : []), ...libraryFolders()];
  return [...foldersIn("GI_TYPELIB_PATH"), ...libraries.map((folder) => join(folder, "girepository-1.0"))];
}

/** `id` is such as `Gtk-4.0`. @type {(id: string) => boolean} */
export function hasTypelib(id) {
  return typelibFolders().some((folder) => existsSync(join(folder, `${id}.typelib`)));
}

/** Why a native module does not load, asked in a process that may crash. @type {(path: string) => string | undefined} */
export function whyNotLoading(path) {
  // RTLD_NOW, so that a symbol which this machine's libraries lack shows here and not at its first call.
  const script = `try {
    process.dlopen({ exports: {} }, process.argv[1], os.constants.dlopen.RTLD_NOW);
  } catch (error) {
    process.exitCode = 1;
    console.log(error.message.replace(/\\s+/g, " "));
  }`;
  const { status, signal, stdout } = spawnSync(process.execPath, ["--eval", script, path], { encoding: "utf8" });
  if (status === 0) return undefined;
  return stdout?.trim() || `it ends the process with ${signal ?? `status ${status}`}`;
}
