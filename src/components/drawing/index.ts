import "./frame-source.js";
import { Rect as RectComponent } from "./rect.js";
import type { Rect as Area } from "../custom/geometry.js";

export { Canvas, canvas, type CanvasProps } from "./canvas.js";
export type { Color } from "./color.js";
export { DrawContext, type LinearGradient } from "./draw-context.js";
export { rect } from "./rect.js";
export type { CornerRadius } from "./shapes.js";
export type { TextOptions } from "./text.js";

/** The class of what `rect()` makes. The type of its instances is `RectComponent`. */
export const Rect: typeof RectComponent = RectComponent;
/** An area: `[x, y, width, height]`. */
export type Rect = Area;
export type { RectComponent };
export type { ThemeColor } from "./theme.js";
