/* Where a checkout's compiled data is kept. */
import { STAMP } from "./layout.js";

/** Where npm's other tools keep theirs. */
export const ownCacheOf = (root: string): string => `${root}/node_modules/.cache/girder-app`;

/** Whether a cache was made from the sources that `stamp` describes. */
export function isFresh(folder: string, stamp: string): boolean {
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  return existsSync(`${folder}/${STAMP}`) && readFileSync(`${folder}/${STAMP}`, "utf8") === stamp;
}

/** The checkout's own cache or, where that cannot be written, one among the user's caches. */
export function writableCacheOf({ root, id }: { readonly root: string; readonly id: string }): string {
  const { accessSync, constants, mkdirSync } = process.getBuiltinModule("node:fs");
  try {
    mkdirSync(ownCacheOf(root), { recursive: true });
    accessSync(ownCacheOf(root), constants.W_OK);
    return ownCacheOf(root);
  } catch {
    const caches = process.env["XDG_CACHE_HOME"] || `${process.getBuiltinModule("node:os").homedir()}/.cache`;
    const hash = process.getBuiltinModule("node:crypto").createHash("sha256").update(root).digest("hex");
    return `${caches}/girder/apps/${id.slice(0, 200)}-${hash.slice(0, 12)}`;
  }
}
