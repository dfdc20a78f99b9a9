import { type Correction, holding, madeOtherwise, skip } from "../correction.js";

export default [
  skip("Girder manages memory", ["Pango.{AttrIterator,Attribute}.destroy"]),
  skip("it keeps a pointer to its string, which JavaScript cannot promise to keep", [
    "Pango.FontDescription.{set_family_static,set_variations_static,set_features_static,copy_static,merge_static}",
  ]),
  skip("it writes into its string, or takes a position in one as a pointer", [
    "Pango.{scan_int,scan_string,scan_word,skip_space}",
  ]),
  skip("it takes an array, which the GIR describes as a single value", [
    "Pango.{break,default_break,shape_item}",
    "Pango.GlyphString.index_to_x_full",
  ]),
  { symbols: ["Pango.Weight"], open: true, reason: "values between or beyond the named ones are valid" },
  { symbols: ["Pango.ScriptIter.get_range({start,end})"], transfer: "none", reason: "they point into the text" },
  { symbols: ["Pango.itemize*({start_index,length})"], lengthOf: "text", reason: "it lies within the text" },
  { symbols: ["Pango.Context.get_language(return)"], nullable: true, reason: "it is NULL until it is set" },
  { symbols: ["Pango.FontMetrics"], zeroed: false, reason: "zeroes are not a valid state" },
  ...holding({
    "Pango.FontMap": "Pango.FontFamily",
    "Pango.FontFamily": "Pango.FontFace",
  }),
  ...madeOtherwise({
    "Pango.Layout": "use Pango.Layout.new() or a widget's createPangoLayout()",
  }),
  { symbols: ["Pango.GlyphInfo"], size: 20, reason: "its two bit fields share one number" },
  { symbols: ["Pango.GlyphVisAttr"], size: 4, reason: "its two bit fields share one number" },
  skip("it gives arrays that the GIR describes as single values: use getTab", ["Pango.TabArray.get_tabs"]),
  {
    symbols: ["Pango.FontMap.get_family(return)", "Pango.Fontset.get_font(return)"],
    nullable: true,
    reason: "it is NULL where there is none",
  },
] satisfies Correction[];
