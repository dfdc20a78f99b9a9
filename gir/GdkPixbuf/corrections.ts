import { type Correction, madeOtherwise } from "../correction.js";

export default [
  {
    symbols: ["GdkPixbuf.PixbufAnimation.virtual_get_size(*)"],
    direction: "out",
    reason: "it is a pointer to write to",
  },
  ...madeOtherwise({
    "GdkPixbuf.Pixbuf{Animation,AnimationIter,NonAnim,SimpleAnim,SimpleAnimIter}": "use one of the static constructors",
  }),
] satisfies Correction[];
