import type { ClassTable } from "./schema.js";

export const fontTables: Record<string, ClassTable> = {
  FontOptions: {
    doc: "How text is rendered.",
    prefix: "cairo_font_options",
    statics: { "constructor(original: FontOptions?): new FontOptions = js": "The default options, or a copy." },
    methods: {
      "status(): Status": "The error that these options met.",
      "merge(other: FontOptions)": "Takes over the other's options that are not at their default.",
      "equal(other: FontOptions): boolean": "Whether all options are the same.",
      "hash(): uint": "A number that is the same for equal options.",
      "setAntialias(antialias: Antialias)": "Sets how edges are smoothed.",
      "getAntialias(): Antialias": "How edges are smoothed.",
      "setSubpixelOrder(order: SubpixelOrder)": "Sets the order of the colours in the screen's pixels.",
      "getSubpixelOrder(): SubpixelOrder": "The order of the colours in the screen's pixels.",
      "setHintStyle(style: HintStyle)": "Sets how far outlines are fitted to pixels.",
      "getHintStyle(): HintStyle": "How far outlines are fitted to pixels.",
      "setHintMetrics(metrics: HintMetrics)": "Sets whether measures are rounded to pixels.",
      "getHintMetrics(): HintMetrics": "Whether measures are rounded to pixels.",
      "setVariations(variations: string?)": 'Sets the axes of a variable font, as in `"wght=200,wdth=140"`.',
      "getVariations(): string?": "The axes of a variable font.",
    },
  },
  FontFace: {
    doc: "A font, at no size in particular.",
    prefix: "cairo_font_face",
    statics: {
      "create(family: string, slant: FontSlant, weight: FontWeight): new ToyFontFace = cairo_toy_font_face_create":
        "Chooses a font by its family.",
    },
    methods: {
      "status(): Status": "The first error that this font met.",
      "getType(): FontType": "The font system behind it.",
      "getReferenceCount(): uint": "How many references there are to the font.",
    },
  },
  ToyFontFace: {
    doc: "A font that was chosen by its family, from `FontFace.create`.",
    parent: "FontFace",
    prefix: "cairo_toy_font_face",
    typeCode: 0,
    methods: {
      "getFamily(): string": "The family that was asked for.",
      "getSlant(): FontSlant": "The slant that was asked for.",
      "getWeight(): FontWeight": "The weight that was asked for.",
    },
  },
  ScaledFont: {
    doc: "A font at one size, with its options.",
    prefix: "cairo_scaled_font",
    statics: {
      "create(fontFace: FontFace, fontMatrix: Matrix, ctm: Matrix, options: FontOptions): new ScaledFont":
        "Scales a font. `ctm` is the transformation from user space to device space.",
    },
    methods: {
      "status(): Status": "The first error that this font met.",
      "getType(): FontType": "The font system behind it.",
      "getReferenceCount(): uint": "How many references there are to the font.",
      "extents(): FontExtents": "The measures of the font.",
      "textExtents(text: string): TextExtents": "The measures of a text.",
      "glyphExtents(glyphs: Glyph[]): TextExtents": "The measures of glyphs.",
      "textToGlyphs(x, y, text: string): [glyphs: Glyph[], clusters: TextCluster[]] = js":
        "The glyphs of a text that starts at a point, and which bytes of the text each stands for.",
      "getFontFace(): FontFace": "The font that was scaled.",
      "getFontOptions(): out FontOptions": "The options that it was made with.",
      "getFontMatrix(): Matrix": "The transformation from font space to user space.",
      "getCtm(): Matrix": "The transformation from user space to device space.",
      "getScaleMatrix(): Matrix": "The transformation from font space to device space.",
    },
  },
  Glyph: { doc: "A glyph of a font, and where it goes.", fields: "index: ulong, x, y" },
  TextCluster: {
    doc: "A run of a text's UTF-8 bytes, and the number of glyphs that show it.",
    fields: "num_bytes: int, num_glyphs: int",
  },
  FontExtents: {
    doc: "The measures of a font, in user space.",
    fields: "ascent, descent, height, maxXAdvance, maxYAdvance",
  },
  TextExtents: {
    doc: "The measures of a text, in user space.",
    fields: "xBearing, yBearing, width, height, xAdvance, yAdvance",
  },
};
