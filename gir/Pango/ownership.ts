import type { Ownership } from "../ownership-schema.js";

export const pangoOwnership: Ownership = {
  namespace: "Pango",
  calls: () => [
    {
      reason: "a line or an iterator has a plain pointer to its layout or list",
      calls: "Pango.LayoutLine Pango.AttrIterator Pango.GlyphItemIter",
      resultsPointInto: true,
    },
    {
      reason: "the copy shares the attribute's string or font",
      calls: "Pango.AttrString Pango.AttrFontDesc Pango.AttrFontFeatures",
      resultsPointInto: true,
    },
    { reason: "the iterator does not copy its text", calls: "pango_script_iter_new", readsString: 0 },
    {
      reason: "the iterator copies neither its item nor its text",
      calls: "pango_glyph_item_iter_init_start pango_glyph_item_iter_init_end",
      readsString: 1,
    },
  ],
};
