import { existsSync, readFileSync } from "node:fs";
import { ForeignFileError, writeFileAtomic } from "../../../src/files/index.js";
import { isCompanion } from "./write.js";

export type CompanionState = "current" | "written" | "stale" | "missing";

/** Writes a companion that is not up to date or, with `check`, only says so. */
export function storeCompanion(path: string, text: string, check: boolean): CompanionState {
  const existing = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  // Git may have changed the line ends. JavaScript reads them as "\n" either way.
  const lines = (of: string): string => of.replaceAll("\r\n", "\n");
  if (existing !== undefined && lines(existing) === lines(text)) return "current";
  if (existing !== undefined && !isCompanion(existing)) throw new ForeignFileError(path);
  // One that earlier rules passed says the same of its file. It is only checked again when it is loaded.
  const content = (of: string): string =>
    lines(of).replace(/^\s*["']?checked["']?: \d+,\n(\s*["']?wiring["']?:\s*.*,\n)?/m, "");
  if (check && existing !== undefined && content(existing) === content(text)) return "current";
  if (check) return existing === undefined ? "missing" : "stale";
  writeFileAtomic(path, text);
  return "written";
}
