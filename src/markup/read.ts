import { readFileSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { compileBlueprint } from "./blueprint.js";
import { checkSize, decodeUi } from "./decode.js";
import type { UiSource } from "./source.js";
import { errorInFile, UiError } from "./ui-error.js";

/** Reads and decodes a `.ui` file, or compiles a `.blp` file. `file` is the name that messages give it. */
export function readUiFile(path: string, file: string = path): UiSource {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw errorInFile(file, "This is a folder, not a .ui file.");
    // A device or a pipe may never end.
    if (!stats.isFile()) throw errorInFile(file, "This is not a regular file.");
    checkSize(stats.size, file);
    const source = decodeUi(readFileSync(path), file);
    return isBlueprint(path) ? compileBlueprint(source) : source;
  } catch (cause) {
    if (cause instanceof UiError) throw cause;
    const { errno, message } = cause as NodeJS.ErrnoException;
    const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
    throw errorInFile(file, `Cannot read the file: ${reason}.`, { cause });
  }
}

export function isBlueprint(path: string): boolean {
  return /\.blp$/i.test(path);
}
