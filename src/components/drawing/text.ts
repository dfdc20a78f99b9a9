import type cairo from "girder-gtk/gi/cairo";
import type Gtk from "girder-gtk/gi/Gtk";
import Pango from "girder-gtk/gi/Pango";
import PangoCairo from "girder-gtk/gi/PangoCairo";
import { choose, requireNumber, requireOptions, requireType } from "../bridge/checks.js";

export interface TextOptions {
  /** What differs from the widget's font, in Pango's form: `"Bold"`, `"Monospace 14"`. */
  readonly font?: string | undefined;
  /** The font's size in pixels. */
  readonly size?: number | undefined;
  /** Which part of the text lies at `x`. By default its left edge. */
  readonly align?: "left" | "center" | "right" | undefined;
  /** Which part of the text lies at `y`. By default its top. */
  readonly verticalAlign?: "top" | "center" | "baseline" | "bottom" | undefined;
  /** The width at which lines wrap. */
  readonly wrap?: number | undefined;
}

const MAX_FONT_SIZE = 10_000;
/** Pango counts in 1024ths of a pixel, in 32 bits. */
const MAX_WIDTH = 2_000_000;

export function layOutText(
  place: string,
  cr: cairo.Context,
  widget: Gtk.Widget | undefined,
  text: string,
  options: TextOptions,
): Pango.Layout {
  requireType(`${place}: the text`, text, "string");
  requireOptions(place, options);
  const { font, size, align = "left", wrap } = options;
  const layout = widget?.createPangoLayout(null) ?? PangoCairo.createLayout(cr);
  layout.setText(text, -1);
  if (font !== undefined) requireType(`${place}: font`, font, "string");
  if (size !== undefined) requireNumber(`${place}: size`, size, 1, MAX_FONT_SIZE);
  if (font !== undefined || size !== undefined) {
    const description = Pango.FontDescription.fromString(font ?? "");
    if (size !== undefined) description.setAbsoluteSize(size * Pango.SCALE);
    layout.setFontDescription(description);
  }
  const { LEFT, CENTER, RIGHT } = Pango.Alignment;
  layout.setAlignment(choose(`${place}: align`, align, { left: LEFT, center: CENTER, right: RIGHT }));
  if (wrap !== undefined) {
    requireNumber(`${place}: wrap`, wrap, 0, MAX_WIDTH);
    layout.setWidth(Math.round(wrap * Pango.SCALE));
    layout.setWrap(Pango.WrapMode.WORD_CHAR);
  }
  return layout;
}

/** Where a layout starts, from the point that it is aligned to. */
export function offsetOf(place: string, layout: Pango.Layout, options: TextOptions): [dx: number, dy: number] {
  const { align = "left", verticalAlign = "top" } = options;
  const [, { x, width, height }] = layout.getPixelExtents();
  const baseline = layout.getBaseline() / Pango.SCALE;
  return [
    -x - { left: 0, center: width / 2, right: width }[align],
    -choose(`${place}: verticalAlign`, verticalAlign, { top: 0, center: height / 2, baseline, bottom: height }),
  ];
}
