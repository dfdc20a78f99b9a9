export { DataWrapper } from "./data-wrapper.js";
export { Easings, type Easing } from "./easings.js";
export { format } from "./format.js";
export { ListWrapper } from "./list-wrapper.js";
export type { ListChangeListener } from "./lists/state.js";
export type { ReadonlyDataWrapper } from "./readonly-data-wrapper.js";
export type { ReadonlyListWrapper } from "./readonly-list-wrapper.js";
export { batch } from "./scheduler.js";
