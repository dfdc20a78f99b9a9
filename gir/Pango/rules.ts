import type { CallRule } from "../rules-schema.js";

export const pangoCallRules = (): CallRule[] => [
  {
    takes: [":Pango.LayoutLine"],
    when: "first",
    check: "Pango.line",
    reason: "a line loses its layout and its text when the layout changes",
  },
  {
    of: "Pango.Layout",
    members: "getCaretPos moveCursorVisually",
    takes: ["index_ old_index old_trailing:"],
    check: "Pango.index",
    reason: "Pango reads the text there, unchecked",
  },
  {
    of: "Pango",
    members: "itemize*",
    takes: ["text:", "start_index:", "length:"],
    check: "Pango.span",
    reason: "Pango reads the text there, unchecked",
  },
  {
    of: "Pango.TabArray Pango.GlyphString Pango.Coverage",
    takes: ["initial_size new_size new_len tab_index start index_:int32"],
    check: "range",
    range: [0, 2 ** 21],
    reason: "Pango makes room for that many, and ends the process if there is none",
  },
  {
    of: "Pango.GlyphString",
    members: "extentsRange",
    takes: ["end:"],
    check: "Pango.glyphCount",
    reason: "Pango reads the glyphs up to there, unchecked",
  },
  {
    of: "Pango",
    members: "parseEnum",
    takes: [":gtype"],
    check: "GObject.enumType",
    reason: "Pango reads any class as that of an enum",
  },
  {
    of: "Pango.ScriptIter",
    members: "getRange",
    check: "refused",
    reason: "it gives pointers into its text, which the GIR describes as strings to free. Use Pango.itemize()",
  },
];
