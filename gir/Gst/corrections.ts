import { type Correction, skip } from "../correction.js";

export default [
  skip("it is called under locks that any call from JavaScript may need", ["Gst.LogFunction"]),
] satisfies Correction[];
