import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Whether a folder, as node-gyp's `nodedir`, holds headers for the running Node. @type {(folder: string) => boolean} */
export function hasMatchingHeaders(folder) {
  try {
    const header = readFileSync(join(folder, "include/node/node_version.h"), "utf8");
    return /^#define NODE_MODULE_VERSION (\d+)/m.exec(header)?.[1] === process.versions.modules;
  } catch {
    return false;
  }
}

/** The `nodedir` for the running Node, if its headers are on the machine. @type {() => string | undefined} */
export function findNodeHeaders() {
  const prefix = dirname(dirname(process.execPath));
  // The npm package `node` keeps its headers in a package for the platform.
  const platformPackage = `node-${process.platform}-${process.arch}`;
  const candidates = [prefix, join(prefix, "node_modules", platformPackage), join(prefix, "..", platformPackage)];
  return [process.env["npm_config_nodedir"] ?? prefix, ...candidates, "/usr", "/usr/local"].find(hasMatchingHeaders);
}
