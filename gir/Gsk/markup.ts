import type { LibraryMarkup } from "../markup-schema.js";

export const gskMarkup = (): LibraryMarkup => ({
  GskGLShader: { notBuildable: "make it in code, and pass it in the objects option" },
});
