import { readFileSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { decodeXml } from "./decode.js";
import { XmlError } from "./error.js";
import { checkSize, DEFAULT_LIMITS } from "./limits.js";
import type { XmlSource } from "./source.js";

/** Reads and decodes a file. `file` is the name that messages give it. */
export function readXmlFile(path: string, file: string = path): XmlSource {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new XmlError(file, 0, "This is a folder, not a file.");
    // A device or a pipe may never end.
    if (!stats.isFile()) throw new XmlError(file, 0, "This is not a regular file.");
    checkSize(stats.size, DEFAULT_LIMITS.maxBytes, file);
    return decodeXml(readFileSync(path), file);
  } catch (cause) {
    if (cause instanceof XmlError) throw cause;
    const { errno, message } = cause as NodeJS.ErrnoException;
    const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
    throw new XmlError(file, 0, `Cannot read the file: ${reason}.`, { cause });
  }
}
