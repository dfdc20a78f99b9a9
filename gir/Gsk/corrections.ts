import { type Correction, requiring } from "../correction.js";

export default [
  ...requiring({
    "Gsk.GLShader": [["source", "resource"]],
  }),
  { symbols: ["Gsk.PathPoint"], size: 64, reason: "it is a nameless union, padded to eight pointers" },
  { symbols: ["Gsk.CairoNode.get_surface(return)"], nullable: true, reason: "it is NULL until something is drawn" },
] satisfies Correction[];
