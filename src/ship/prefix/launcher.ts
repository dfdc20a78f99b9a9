import { createHash } from "node:crypto";
import { MAIN } from "../bundle/index.js";

export const STARTER = "start.cjs";

/** `bin/<command>`. It starts no other program unless it was reached through a link. A command's name needs no quoting. */
export function launcher(command: string): string {
  return `#!/bin/sh
self=$0
if [ -L "$self" ]; then self=$(readlink -f -- "$self"); fi
case $self in /*) ;; *) self=$PWD/$self ;; esac
lib=$(cd -P "\${self%/*}/../lib/${command}" && pwd) || exit
exec "$lib/node" "$lib/${STARTER}" "$@"
`;
}

/**
 * Runs the bundle with the bytecode that V8 made of it on an earlier run, which saves an eighth of the start. The cache
 * starts with the bundle's digest, since V8 itself compares only the length of the source.
 */
function withCodeCache(id: string, bundle: string): string {
  return `const fs = require("node:fs");
const digest = "${createHash("sha1").update(bundle).digest("hex")}";
const { XDG_CACHE_HOME, HOME } = process.env;
const base = [XDG_CACHE_HOME, HOME && HOME + "/.cache"].find((path) => path?.startsWith("/"));
const cache = base && base + "/${id}/bytecode";

function read() {
  try {
    // Under sudo, the folder may be another user's.
    if (fs.statSync(cache).uid !== process.geteuid()) return undefined;
    const bytes = fs.readFileSync(cache);
    return bytes.latin1Slice(0, digest.length) === digest ? bytes.subarray(digest.length) : undefined;
  } catch {}
}

function write() {
  clearTimeout(timer);
  process.off("exit", write);
  const temporary = cache + "." + process.pid;
  try {
    fs.mkdirSync(base + "/${id}", { recursive: true, mode: 0o700 });
    fs.writeFileSync(temporary, Buffer.concat([Buffer.from(digest), script.createCachedData()]), { flag: "wx", flush: true });
    fs.renameSync(temporary, cache);
  } catch {
    fs.rm(temporary, () => {});
  }
}

const filename = __dirname + "/${MAIN}";
const source = "(function (require, __dirname) {" + fs.readFileSync(filename, "utf8") + "})";
const script = new (require("node:vm").Script)(source, { filename, cachedData: cache && read() });
const isStale = cache && script.cachedDataRejected !== false;
// By then V8 has compiled all that a start needs.
const timer = isStale ? setTimeout(write, 2000).unref() : undefined;
if (isStale) process.on("exit", write);
script.runInThisContext()(require, __dirname);
`;
}

/** What Node starts. `entry` is the place of the app's first module, which expects to be the one that Node was given. */
export function starter(id: string, entry: string, bundle: string): string {
  // Only Node's own loader gives a script `import()`.
  const run = /\bimport\(/.test(bundle) ? `require("./${MAIN}");\n` : withCodeCache(id, bundle);
  return `"use strict";\nprocess.argv[1] = __dirname + ${JSON.stringify(`/${entry}`)};\n${run}`;
}
