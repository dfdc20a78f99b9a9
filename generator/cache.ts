import { createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readFileSync, readSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { removeLeftovers, writeFileAtomic } from "../src/files/index.js";
import { packageRoot } from "../src/package-root.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { findGir } from "./locate.js";

/* What an earlier run worked out, kept in the user's cache folder. The cache is an aid: no fault in it is an error. */

const MAX_ENTRIES = { output: 200, plans: 12, facts: 60 } as const;
type Kind = keyof typeof MAX_ENTRIES;

interface Entry<Value> {
  /** By namespace id, the digest of the GIR file that was read. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly value: Value;
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha1").update(content).digest("hex");
}

let chunk: Buffer | undefined;

/** Reads through one small buffer: fresh memory for 24 MB of GIR files costs more than hashing them. */
export function digestOfFile(path: string): string {
  const hash = createHash("sha1");
  const file = openSync(path, "r");
  try {
    chunk ??= Buffer.allocUnsafe(2 ** 17);
    for (let count; (count = readSync(file, chunk)) > 0;) hash.update(chunk.subarray(0, count));
  } finally {
    closeSync(file);
  }
  return hash.digest("hex");
}

/** The package's version and the code that runs, so that a checkout needs no new version to get new output. */
function generatorVersion(): string {
  const folder = dirname(fileURLToPath(import.meta.url));
  const code = readdirSync(folder).filter((name) => /\.[jt]s$/.test(name));
  const files = [join(packageRoot, "package.json"), ...code.sort().map((name) => join(folder, name))];
  return files.map(digestOfFile).join();
}

function folderOf(kind: Kind): string {
  return join(process.env["XDG_CACHE_HOME"] || join(homedir(), ".cache"), "girder", kind);
}

/** One slot of the cache. Its entry is valid while the generator, the key and the GIRs' content stay the same. */
export class CacheSlot<Value> {
  readonly #kind: Kind;
  readonly #name: string;

  constructor(kind: Kind, key: unknown) {
    this.#kind = kind;
    this.#name = `${digest(JSON.stringify([generatorVersion(), key]))}.json`;
  }

  read(folders: readonly string[]): Value | undefined {
    try {
      const { inputs, value } = JSON.parse(
        readFileSync(join(folderOf(this.#kind), this.#name), "utf8"),
      ) as Entry<Value>;
      const isCurrent = ([id, hash]: [string, string]): boolean => {
        const file = findGir(id, folders) ?? "";
        return statSync(file).size <= MAX_FILE_BYTES && digestOfFile(file) === hash;
      };
      return Object.entries(inputs).every(isCurrent) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /** @param omit A key that is left out wherever it occurs. */
  write(entry: Entry<Value>, omit?: string): void {
    try {
      const folder = folderOf(this.#kind);
      const json = JSON.stringify(
        entry,
        omit ? (key, value: unknown) => (key === omit ? undefined : value) : undefined,
      );
      removeLeftovers(folder, () => true);
      writeFileAtomic(join(folder, this.#name), json);
      const newestFirst = readdirSync(folder)
        .filter((name) => /^[\da-f]+\.json$/.test(name))
        .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
        .sort((a, b) => b.time - a.time);
      for (const { path } of newestFirst.slice(MAX_ENTRIES[this.#kind])) rmSync(path, { force: true });
    } catch {
      // A read-only or missing home folder only makes the next run slower.
    }
  }
}
