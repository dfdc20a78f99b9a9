import type { Extension } from "../../types/extension.js";

export default {
  namespace: "Pango",
  subclassing: () => ({
    Font: { required: "createHbFont describe describeAbsolute getCoverage getFontMap getGlyphExtents getMetrics" },
    FontFace: { required: "describe getFaceName getFamily" },
    FontFamily: { required: "getName" },
    FontMap: { required: "listFamilies loadFont" },
    Fontset: { required: "foreach getFont getLanguage" },
  }),
} satisfies Extension;
