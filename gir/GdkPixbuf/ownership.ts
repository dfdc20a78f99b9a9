import type { Ownership } from "../ownership-schema.js";

export const gdkPixbufOwnership: Ownership = {
  namespace: "GdkPixbuf",
  care: () => [
    { reason: "its pixels", types: "GdkPixbuf", size: { functions: "gdk_pixbuf_get_byte_length", wide: true } },
    {
      reason: "the pixels of one frame, at least",
      types: "GdkPixbufAnimation",
      size: { functions: "gdk_pixbuf_animation_get_width gdk_pixbuf_animation_get_height", factor: 4 },
    },
  ],
};
