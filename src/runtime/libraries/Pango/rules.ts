import type Pango from "girder-gtk/gi/Pango";
import { byteFault, type Checks, type Site, within } from "../../checks/check.js";
import { isUnset } from "../../checks/records.js";

export const pangoChecks = (): Checks => ({
  line: (_, line: Pango.LayoutLine) =>
    isUnset("Pango.LayoutLine", line) && "the layout has changed since it gave this line. Ask it for the line again",
  index(this: Site, layout: Pango.Layout, index: number) {
    return within(`"${this.names[0]}"`, index, 0, Buffer.byteLength(layout.getText()));
  },
  span(_, text: string, start: number, length: number) {
    const bytes = Buffer.from(text);
    return byteFault("the start", bytes, start) || byteFault("the end", bytes, start + length);
  },
  glyphCount: (glyphs: Pango.GlyphString, end: number) => within("the end", end, 0, glyphs.numGlyphs),
});
