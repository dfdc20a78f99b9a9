export type { SchemaCompanion } from "../app-data/schema-companion.js";
export { addActions, type ActionSpec, type ActionTarget } from "./actions/add-actions.js";
export { initApp, type AppInfo } from "./init-app.js";
export { keepState } from "./keep-state.js";
export { loadSettings } from "./settings/load-settings.js";
export type { Settings } from "./settings/settings.js";
export type { SettingsOf } from "./settings/types.js";
