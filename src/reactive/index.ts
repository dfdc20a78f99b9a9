export { DataWrapper } from "./data-wrapper.js";
export { Easings, type Easing } from "./easings.js";
export { format } from "./format.js";
export { ListWrapper, type ListChangeListener } from "./list-wrapper.js";
export type { ReadonlyDataWrapper } from "./readonly-data-wrapper.js";
export { batch } from "./scheduler.js";
