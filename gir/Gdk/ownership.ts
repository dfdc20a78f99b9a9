import type { Ownership } from "../ownership-schema.js";

export const gdkOwnership: Ownership = {
  namespace: "Gdk",
  version: "4.0",
  care: () => [
    {
      reason: "its pixels, in the usual formats",
      types: "GdkTexture",
      size: { functions: "gdk_texture_get_width gdk_texture_get_height", factor: 4 },
    },
  ],
  calls: () => [
    {
      reason: "a deserializer's result is written there",
      calls: "gdk_content_deserializer_get_value",
      givesView: true,
    },
  ],
};
