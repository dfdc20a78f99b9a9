export { ForeignFileError, writeFileAtomic, writeFilesAtomic, type WriteOptions } from "./atomic-write.js";
