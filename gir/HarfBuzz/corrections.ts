import { type Correction, skip } from "../correction.js";

export default [skip("Girder manages memory", ["HarfBuzz.*_{destroy,reference}"])] satisfies Correction[];
