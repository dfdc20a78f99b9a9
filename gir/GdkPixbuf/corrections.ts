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
  {
    symbols: ["GdkPixbuf.Pixbuf.new_from_xpm_data(return)", "GdkPixbuf.PixbufAnimation.get_static_image(return)"],
    nullable: true,
    reason: "it is NULL where there is no image, or none yet",
  },
] satisfies Correction[];
