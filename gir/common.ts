import { type Correction, skip } from "./correction.js";

/** What holds for every library. */
export default [
  skip("Girder manages memory", ["*.*.{ref,unref,ref_sink,take_ref,sink,free}", "*.*_{ref,unref,free}"]),
] satisfies Correction[];
