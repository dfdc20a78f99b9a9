/* What makes the app known to a desktop. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BuildError, shown } from "../build-error.js";
import type { Contents } from "../prefix/contents.js";
import type { ShippedApp } from "../shipped-app.js";
import { desktopEntry } from "./desktop-entry.js";
import { metainfo } from "./metainfo.js";
import { readLanguages } from "./translations.js";

/** The sizes that the hicolor theme lists. A desktop looks in no other folder. */
const SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];

function folderOfPng(file: string): string {
  const bytes = readFileSync(file);
  if (bytes.length < 24 || bytes.toString("latin1", 1, 4) !== "PNG") {
    throw new BuildError(`${shown(file)}: the app's icon is not a PNG image.`);
  }
  const size = SIZES.findLast((listed) => listed <= bytes.readUInt32BE(16)) ?? 16;
  return `${size}x${size}`;
}

function addIcons({ root, id }: ShippedApp, contents: Contents): void {
  const folders = { ".svg": () => "scalable", "-symbolic.svg": () => "symbolic", ".png": folderOfPng };
  for (const [ending, folderOf] of Object.entries(folders)) {
    const file = join(root, "data/icons", id + ending);
    if (!existsSync(file)) continue;
    if (ending !== ".png" && !/<(\w+:)?svg\b/.test(readFileSync(file, "utf8"))) {
      throw new BuildError(`${shown(file)}: the app's icon is not an SVG image.`);
    }
    contents.copy(`share/icons/hicolor/${folderOf(file)}/apps/${id}${ending}`, file);
  }
}

/** An app that needs more in either file, such as screenshots, has its own in `data/`. */
export function addDesktopFiles(app: ShippedApp, contents: Contents): void {
  addIcons(app, contents);
  const languages = readLanguages(app);
  const files = [
    ["applications", `${app.id}.desktop`, desktopEntry],
    ["metainfo", `${app.id}.metainfo.xml`, metainfo],
  ] as const;
  for (const [folder, name, textOf] of files) {
    const own = join(app.root, "data", name);
    contents.write(`share/${folder}/${name}`, existsSync(own) ? readFileSync(own) : textOf(app, languages));
  }
}
