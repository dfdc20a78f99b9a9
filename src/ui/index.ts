export type { UiCompanion } from "../markup/companion.js";
export type { UiFault } from "../markup/fault.js";
export { UiError } from "../markup/ui-error.js";
export type { UiText, UntypedUiSource } from "../builder/source.js";
export { loadUi } from "./load-ui.js";
export type { LoadUiOptions, UiHandlers, UiObjects } from "./types.js";
export { loadStylesheet, type Stylesheet, type StylesheetOptions, type StylesheetProblem } from "./stylesheet.js";
