export const oldestNode = "20.19";

/** @type {() => boolean} */
export function isSupportedNode() {
  return process.versions.node.localeCompare(oldestNode, "en", { numeric: true }) >= 0;
}
