import cairo from "girder-gtk/gi/cairo";
import type Gtk from "girder-gtk/gi/Gtk";
import PangoCairo from "girder-gtk/gi/PangoCairo";
import { describeValue } from "../../reactive/internal.js";
import { requireArray, requireNumber, requireOptions } from "../bridge/checks.js";
import type { Size } from "../core/props.js";
import { channelsOf, type Color } from "./color.js";
import { surfaceOf, type Drawable } from "./images.js";
import { addEllipse, addRoundedRectangle, radiiOf, type CornerRadius } from "./shapes.js";
import { layOutText, offsetOf, type TextOptions } from "./text.js";
import { useTheme, type Theme, type ThemeColor } from "./theme.js";

/** Colours along the line from (`x0`, `y0`) to (`x1`, `y1`). */
export interface LinearGradient {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  /** Each `offset` runs from 0 to 1. */
  readonly stops: readonly { readonly offset: number; readonly color: Color }[];
}

/** Draws on a cairo context. Shapes join the path, which `fill` or `stroke` draws. The rest draws at once. */
export class DrawContext {
  /** The context underneath, for all else that cairo can do. */
  readonly cairo: cairo.Context;
  readonly #widget: Gtk.Widget | undefined;
  #theme: Theme | undefined;

  /** @param widget Gives the size, the font and the theme. */
  constructor(cr: cairo.Context, widget?: Gtk.Widget) {
    if (!(cr instanceof cairo.Context))
      throw new TypeError(`DrawContext takes a cairo.Context, got ${describeValue(cr)}`);
    this.cairo = cr;
    this.#widget = widget;
  }

  /** The width of the widget, or else of the area that can be drawn on. */
  get width(): number {
    if (this.#widget) return this.#widget.getWidth();
    const { x1, x2 } = this.cairo.clipExtents();
    return x2 - x1;
  }

  get height(): number {
    if (this.#widget) return this.#widget.getHeight();
    const { y1, y2 } = this.cairo.clipExtents();
    return y2 - y1;
  }

  /** The theme's colour for text. What reads this, `accent` or `dark` is drawn again when they change. */
  get foreground(): ThemeColor {
    return (this.#theme ??= useTheme(this.#widget)).foreground;
  }

  /** The theme's colour for what stands out, as a suggested button does. */
  get accent(): ThemeColor {
    return (this.#theme ??= useTheme(this.#widget)).accent;
  }

  /** Whether the theme is a dark one. */
  get dark(): boolean {
    return (this.#theme ??= useTheme(this.#widget)).dark;
  }

  setColor(color: Color): this;
  /** Each channel runs from 0 to 1. */
  setColor(red: number, green: number, blue: number, alpha?: number): this;
  setColor(first: Color | number, green?: number, blue?: number, alpha?: number): this {
    const color = typeof first === "number" ? ({ red: first, green, blue, alpha } as Color) : first;
    this.cairo.setSourceRgba(...channelsOf("DrawContext.setColor", color));
    return this;
  }

  setLinearGradient(gradient: LinearGradient): this {
    const place = "DrawContext.setLinearGradient";
    requireOptions(place, gradient);
    for (const name of ["x0", "y0", "x1", "y1"] as const) requireNumber(`${place}: ${name}`, gradient[name]);
    requireArray(`${place}: stops`, gradient.stops);
    const pattern = cairo.Pattern.createLinear(gradient.x0, gradient.y0, gradient.x1, gradient.y1);
    for (const stop of gradient.stops) {
      requireNumber(`${place}: the offset of a stop`, stop?.offset, 0, 1);
      pattern.addColorStopRgba(stop.offset, ...channelsOf(place, stop.color));
    }
    this.cairo.setSource(pattern);
    return this;
  }

  setStrokeWidth(width: number): this {
    requireNumber("DrawContext.setStrokeWidth: the width", width, 0);
    this.cairo.setLineWidth(width);
    return this;
  }

  rectangle(x: number, y: number, width: number, height: number): this {
    requireFinite("rectangle", x, y, width, height);
    this.cairo.rectangle(x, y, width, height);
    return this;
  }

  roundedRectangle(x: number, y: number, width: number, height: number, radius: CornerRadius): this {
    requireFinite("roundedRectangle", x, y, width, height);
    addRoundedRectangle(this.cairo, x, y, width, height, radiiOf("DrawContext.roundedRectangle: the radius", radius));
    return this;
  }

  /** The ellipse that fills this rectangle. */
  ellipse(x: number, y: number, width: number, height: number): this {
    requireFinite("ellipse", x, y, width, height);
    addEllipse(this.cairo, x, y, width, height);
    return this;
  }

  /** Fills the path, and clears it. */
  fill(): this {
    this.cairo.fill();
    return this;
  }

  /** Draws the path's outline, and clears it. */
  stroke(): this {
    this.cairo.stroke();
    return this;
  }

  line(x1: number, y1: number, x2: number, y2: number): this {
    requireFinite("line", x1, y1, x2, y2);
    return this.#apart((cr) => {
      cr.moveTo(x1, y1);
      cr.lineTo(x2, y2);
      cr.stroke();
    });
  }

  /** Draws plain text, by default with its top left corner at the point. */
  text(x: number, y: number, text: string, options: TextOptions = {}): this {
    const place = "DrawContext.text";
    requireFinite("text", x, y, 0, 0);
    const layout = layOutText(place, this.cairo, this.#widget, text, options);
    const [dx, dy] = offsetOf(place, layout, options);
    return this.#apart((cr) => {
      cr.moveTo(x + dx, y + dy);
      PangoCairo.showLayout(cr, layout);
    });
  }

  /** The room that `text` would take. */
  measureText(text: string, options: TextOptions = {}): Size {
    const [width, height] = layOutText(
      "DrawContext.measureText",
      this.cairo,
      this.#widget,
      text,
      options,
    ).getPixelSize();
    return { width, height };
  }

  /** Draws an image, stretched to fill the rectangle. */
  image(x: number, y: number, width: number, height: number, source: Drawable): this {
    requireFinite("image", x, y, width, height);
    const surface = surfaceOf("DrawContext.image", source, this.#widget);
    const [w, h] = [surface.getWidth(), surface.getHeight()];
    if (Math.abs(width * height) < 1e-6 || w * h === 0) return this;
    return this.#apart((cr) => {
      cr.rectangle(x, y, width, height);
      cr.translate(x, y);
      cr.scale(width / w, height / h);
      cr.setSourceSurface(surface, 0, 0);
      // Otherwise the edges of an enlarged image fade out.
      cr.getSource().setExtend(cairo.Extend.PAD);
      cr.fill();
    });
  }

  /** Erases what has been drawn, so that the background shows. */
  clear(): this;
  clear(x: number, y: number, width: number, height: number): this;
  clear(...area: [] | [number, number, number, number]): this {
    if (area.length !== 0) requireFinite("clear", ...area);
    return this.#apart((cr) => {
      cr.setOperator(cairo.Operator.CLEAR);
      if (area.length === 0) return cr.paint();
      cr.rectangle(...area);
      cr.fill();
    });
  }

  /** Draws something, and leaves the state and the path as they were. */
  #apart(draw: (cr: cairo.Context) => void): this {
    const cr = this.cairo;
    const path = cr.hasCurrentPoint() ? cr.copyPath() : undefined;
    cr.newPath();
    cr.save();
    try {
      draw(cr);
    } finally {
      cr.restore();
      cr.newPath();
      if (path) cr.appendPath(path);
    }
    return this;
  }
}

function requireFinite(method: string, a: number, b: number, c: number, d: number): void {
  if (Number.isFinite(a) && Number.isFinite(b) && Number.isFinite(c) && Number.isFinite(d)) return;
  [a, b, c, d].forEach((value, index) => requireNumber(`DrawContext.${method}: argument ${index + 1}`, value));
}
