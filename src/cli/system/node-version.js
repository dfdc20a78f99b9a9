export const oldestNode = "20.19";

/** @type {() => boolean} */
export function isSupportedNode() {
  return process.versions.node.localeCompare(oldestNode, "en", { numeric: true }) >= 0;
}

/** The folder of node-gtk's build for the running Node, inside node-gtk's `lib/binding`. */
export const nodeAbi = `node-v${process.versions.modules}-${process.platform}-${process.arch}`;
