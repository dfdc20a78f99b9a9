import type { CallRule, LibraryRules } from "../rules-schema.js";

export const pixbufRules = (): LibraryRules => ({
  properties: [
    {
      types: "GdkPixbuf",
      properties: "pixel-bytes",
      check: "GdkPixbuf.pixelBytes",
      reason: "the rows are read without looking where the bytes end",
    },
  ],
});

export const pixbufCallRules = (): CallRule[] => [
  {
    of: "GdkPixbuf.Pixbuf",
    members: "newFromBytes newFromData",
    check: "GdkPixbuf.pixels",
    reason: "the rows are read without looking where the bytes end, or what the stride is",
  },
  {
    of: "GdkPixbuf.Pixbuf",
    takes: ["check_size:"],
    check: "GdkPixbuf.powerOfTwo",
    reason: "the size's lowest bit is looked for without end",
  },
  {
    of: "GdkPixbuf.Pixbuf",
    members: "copyArea scale* composite* newSubpixbuf",
    takes: ["*width *height src_* dest_x dest_y:int32"],
    check: "range",
    range: [0, 2 ** 24],
    reason: "its own check of the area overflows, or passes a negative size",
  },
  {
    of: "GdkPixbuf.Pixbuf",
    takes: ["offset_x offset_y:"],
    check: "range",
    range: [-(2 ** 24), 2 ** 24],
    reason: "it becomes an integer, from which the rows are counted",
  },
  {
    of: "GdkPixbuf.Pixbuf",
    takes: ["scale_x scale_y:"],
    check: "range",
    range: [2 ** -16, 2 ** 16],
    reason: "the size of the filter is the inverse of the scale, and steps are counted in 16 bits of a pixel",
  },
];
