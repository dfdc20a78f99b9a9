import { statSync } from "node:fs";
import { resolve } from "node:path";
import { listAppFiles } from "./app/files.js";

/** The absolute paths of the files that arguments name, each once. A folder stands for the interface files in it. */
export function expandInputs(inputs: readonly string[], cwd: string): string[] {
  const paths = inputs.flatMap((input) => {
    const path = resolve(cwd, input);
    const found = isFolder(path) ? listAppFiles(path).interfaces : [];
    return found.length > 0 ? found : [path];
  });
  return [...new Set(paths)];
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading the file will say what is wrong.
    return false;
  }
}
