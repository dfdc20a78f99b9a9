import { type Correction, requiring } from "../correction.js";

export default [
  ...requiring({
    "Gsk.GLShader": [["source", "resource"]],
  }),
  { symbols: ["Gsk.PathPoint"], size: 64, reason: "it is a nameless union, padded to eight pointers" },
] satisfies Correction[];
