export * from "./folders.js";
export * from "./processes.js";
