import type Pango from "girder-gtk/gi/Pango";
import { type Checks, within } from "../../checks/check.js";
import { isUnset } from "../../checks/records.js";

export const pangoChecks = (): Checks => ({
  line: (_, line: Pango.LayoutLine) =>
    isUnset("Pango.LayoutLine", line) && "the layout has changed since it gave this line. Ask it for the line again",
  index: (layout: Pango.Layout, index: number) => within("the index", index, 0, Buffer.byteLength(layout.getText())),
});
