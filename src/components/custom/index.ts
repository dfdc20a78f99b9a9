export { CustomWidget } from "./custom-widget.js";
export type { Modifiers, WidgetEvent } from "./events.js";
export type { Geometry, Layout, Point } from "./geometry.js";
export { LayoutWidget } from "./layout-widget.js";
export { Spacer } from "./spacer.js";
