export { expectCritical } from "./criticals.js";
export * from "./folders.js";
export * from "./processes.js";
