export { ForeignFileError, writeFileAtomic, writeFilesAtomic, type WriteOptions } from "./atomic-write.js";
export { removeLeftovers } from "./leftovers.js";
