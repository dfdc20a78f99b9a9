import type { LibraryMarkup } from "../markup-schema.js";

export const gdkPixbufMarkup = (): LibraryMarkup => ({
  GdkPixbuf: { notBuildable: "give the name of an image file as the text of the <property>" },
});
