import { readXmlFile } from "../xml/read.js";
import { compileBlueprint } from "./blueprint.js";
import type { UiSource } from "./source.js";
import { withUiErrors } from "./ui-error.js";

/** Reads and decodes a `.ui` file, or compiles a `.blp` file. `file` is the name that messages give it. */
export function readUiFile(path: string, file: string = path): UiSource {
  const source = withUiErrors(() => readXmlFile(path, file));
  return isBlueprint(path) ? compileBlueprint(source) : source;
}

export function isBlueprint(path: string): boolean {
  return /\.blp$/i.test(path);
}
