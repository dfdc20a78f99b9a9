import { readFileSync } from "node:fs";
import { basename, dirname, join, parse } from "node:path";
import GLib from "girder-gtk/gi/GLib";

/** Screen readers call an app by its program's name, which only a `Gio.Application` sets by itself. */
export function nameProgram(): void {
  const name = GLib.getPrgname();
  if (name === null || name === "<unknown>") GLib.setPrgname(guessName(process.argv[1]));
}

/** The script's own name, unless that says nothing: then its package's, or its folder's. */
function guessName(script: string | undefined): string {
  if (!script) return basename(process.cwd()) || process.title;
  const { name, dir } = parse(script);
  if (!["main", "index", "app"].includes(name)) return name;
  const folder = ["src", "dist", "lib", "build"].includes(basename(dir)) ? dirname(dir) : dir;
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as { name: string };
    return basename(manifest.name);
  } catch {
    return basename(folder) || name;
  }
}
