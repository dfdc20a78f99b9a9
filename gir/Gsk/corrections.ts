import { type Correction, requiring } from "../correction.js";

export default [
  ...requiring({
    "Gsk.GLShader": [["source", "resource"]],
  }),
] satisfies Correction[];
