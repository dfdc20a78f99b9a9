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
    members: "getCaretPos",
    check: "Pango.index",
    reason: "Pango reads the text at the index, unchecked",
  },
];
