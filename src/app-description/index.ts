export { type AppDescription, type FlatpakOptions, resourcePathOf } from "./description.js";
export { AppError } from "./app-error.js";
export { findApp, readApp } from "./read.js";
export { whyNotAnId } from "./names.js";
