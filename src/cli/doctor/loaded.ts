/* What an app would really get. LD_LIBRARY_PATH and GI_TYPELIB_PATH may make that another GTK than pkg-config's. */
import { probe } from "./probe.js";

export interface LoadedLibrary {
  readonly version: string;
  /** The file of the shared library, where the system tells. */
  readonly file?: string;
  /** The release that its typelib describes. */
  readonly typelib: string;
}

export type Loaded<Facts> = Facts | { readonly error: string };

function ask<Facts>(nodeGtk: string, body: string): Loaded<Facts> {
  const result = probe(nodeGtk, `JSON.stringify((() => { ${body} })())`);
  return result.error === undefined ? (JSON.parse(result.value) as Facts) : result;
}

/** `nodeGtk` is the folder of a node-gtk that loads, and `stem` starts the name of the library's file. */
export function loadLibrary(nodeGtk: string, name: string, version: string, stem: string): Loaded<LoadedLibrary> {
  return ask(
    nodeGtk,
    `const library = loaded.require("${name}", "${version}");
    const parts = ["Major", "Minor", "Micro"];
    const version = parts.map((part) => library["get" + part + "Version"]()).join(".");
    const typelib = parts.map((part) => library[part.toUpperCase() + "_VERSION"]).join(".");
    const maps = fs.existsSync("/proc/self/maps") ? fs.readFileSync("/proc/self/maps", "utf8") : "";
    return { version, typelib, file: maps.match(/\\/.*\\/${stem}\\.so.*/)?.[0] };`,
  );
}

export function loadsSvg(nodeGtk: string): boolean | undefined {
  const answer = ask<{ svg: boolean }>(
    nodeGtk,
    `const { Pixbuf } = loaded.require("GdkPixbuf", "2.0");
    const stream = loaded.require("Gio", "2.0").MemoryInputStream.newFromBytes(
      loaded.require("GLib", "2.0").Bytes.new([...Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')]),
    );
    try {
      return { svg: Boolean(Pixbuf.newFromStream(stream, null)) };
    } catch {
      return { svg: false };
    }`,
  );
  return "svg" in answer ? answer.svg : undefined;
}

/** `backend` is such as `X11`, `Wayland` or `Broadway`, and is missing if no display opens. */
export function openDisplay(nodeGtk: string): Loaded<{ readonly backend?: string }> {
  return ask(
    nodeGtk,
    `if (!loaded.require("Gtk", "4.0").initCheck()) return {};
    const display = loaded.require("Gdk", "4.0").Display.getDefault();
    return { backend: loaded.require("GObject", "2.0").typeName(display.__gtype__).replace(/^Gdk|Display$/g, "") };`,
  );
}
