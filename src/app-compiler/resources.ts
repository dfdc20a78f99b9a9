import { readFileSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { SOURCES } from "../app-data/layout.js";
import type { DataSources } from "../app-data/sources.js";
import { runTool, withScratchFolder } from "../app-data/tools.js";
import { type AppDescription, resourcePathOf } from "../app-description/index.js";
import { escapeXml, parseXml, readXmlFile, XmlError } from "../xml/index.js";

const PNG_SIGNATURE = "89504e470d0a1a0a";
/** The sizes that the hicolor theme has folders for. */
const THEME_SIZES = [16, 22, 24, 32, 48, 64, 96, 128, 256, 512];

/** Where an icon goes below the app's resource path, so that GTK's icon theme finds it by its name. */
function aliasOfIcon(path: string, file: string): string {
  const bytes = readFileSync(path);
  if (path.endsWith(".svg")) {
    if (!/<(\w+:)?svg\b/.test(bytes.toString())) throw new XmlError(file, 0, "This is not an SVG: it has no <svg>.");
    return `icons/scalable/actions/${basename(path)}`;
  }
  if (bytes.length < 24 || bytes.toString("hex", 0, 8) !== PNG_SIGNATURE)
    throw new XmlError(file, 0, "This is not a PNG.");
  const side = Math.max(bytes.readUInt32BE(16), bytes.readUInt32BE(20));
  const size = THEME_SIZES.find((candidate) => candidate >= side) ?? THEME_SIZES.at(-1);
  return `icons/${size}x${size}/actions/${basename(path)}`;
}

/**
 * The GResource of an app's resources and icons, unless it has none.
 * @param nameOf Gives a file's name in messages.
 * @throws {XmlError} For a broken icon or `.ui` file.
 */
export function compileResources(
  { root, id }: AppDescription,
  { resources, icons }: DataSources,
  nameOf: (source: string) => string,
): Uint8Array | undefined {
  const byAlias = new Map<string, string>();
  for (const source of resources) {
    if (source.endsWith(".ui")) parseXml(readXmlFile(join(root, source), nameOf(source)));
    byAlias.set(posix.relative(SOURCES.resources, source), source);
  }
  for (const source of icons) {
    const alias = aliasOfIcon(join(root, source), nameOf(source));
    const other = byAlias.get(alias);
    if (other) throw new XmlError(nameOf(source), 0, `${nameOf(other)} is the same icon. Rename one of them.`);
    byAlias.set(alias, source);
  }
  if (byAlias.size === 0) return undefined;

  const files = [...byAlias].map(([alias, source]) => `<file alias="${escapeXml(alias)}">${escapeXml(source)}</file>`);
  return withScratchFolder((folder) => {
    const [list, target] = [join(folder, "list.xml"), join(folder, "app.gresource")];
    writeFileSync(
      list,
      `<gresources><gresource prefix="${resourcePathOf(id)}">${files.join("")}</gresource></gresources>`,
    );
    const { ok, messages } = runTool("glib-compile-resources", ["--sourcedir=.", `--target=${target}`, list], root);
    if (!ok) throw new XmlError(nameOf(SOURCES.resources), 0, messages.replaceAll(`${list}: `, ""));
    return readFileSync(target);
  });
}
