import { type Correction, skip } from "../correction.js";

export default [
  skip("the GIR only hints at it, and Girder binds cairo from its own tables", [
    "cairo.{Path,Glyph,Rectangle,RectangleInt,TextCluster,TextExtents,image_surface_create}",
  ]),
] satisfies Correction[];
