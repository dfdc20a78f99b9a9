import { copyFileSync, linkSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { AppError } from "../../app-description/index.js";
import type { Requirement } from "../../cli/system/requirements.js";
import { listTree } from "../prefix/contents.js";
import type { Prefix } from "../prefix/index.js";
import type { ShippedApp } from "../shipped-app.js";

export interface Packing {
  readonly prefix: Prefix;
  /** Where the format's files are to be written, beside the prefix. */
  readonly stage: string;
  /** An empty folder for its work. */
  readonly scratch: string;
  readonly signal: AbortSignal;
  warn(message: string): void;
}

export interface Format {
  readonly tools: readonly Requirement[];
  /** The names of the files that it makes. Throws for an app that the format cannot hold. */
  filesFor(app: ShippedApp): string[];
  /** May resolve with why the last of its files could not be made, if the others are of use without it. */
  pack(packing: Packing): Promise<string | void>;
}

/** The kernel's name for the processor that this Node is for, which tar balls and rpm go by. */
export function machineName(): string {
  const names: Partial<Record<NodeJS.Architecture, string>> = { x64: "x86_64", arm64: "aarch64", ppc64: "ppc64le" };
  return names[process.arch] ?? process.arch;
}

/** Both dpkg and rpm sort `~` before all else, as semver does a pre-release, and keep `-` for themselves. */
export function packageVersion({ root, version }: ShippedApp, format: string, allowed: RegExp, rule: string): string {
  const converted = version.replace(/^([^+-]*)-/, "$1~").replaceAll("-", ".");
  if (allowed.test(converted)) return converted;
  throw new AppError(root, ["version"], `${format} does not allow the version ${JSON.stringify(version)}: ${rule}.`);
}

/** A second tree of the same files, without copying Node where the file system has links. */
export function mirrorTree(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const path of listTree(from)) {
    if (statSync(join(from, path)).isDirectory()) mkdirSync(join(to, path));
    else {
      try {
        linkSync(join(from, path), join(to, path));
      } catch {
        copyFileSync(join(from, path), join(to, path));
      }
    }
  }
}
